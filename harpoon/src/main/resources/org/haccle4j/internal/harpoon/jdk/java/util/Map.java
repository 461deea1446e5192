package java.util;

import haccle.FrozenTable;
import haccle.Intrinsics;
import haccle.Orders;
import haccle.Pair;

public interface Map<K, V> {
  static <K, V> Map<K, V> of() {
    return FrozenTable.<K, V>mapOf(new Object[] {}, new Object[] {});
  }

  static <K, V> Map<K, V> of(K k0, V v0) {
    return FrozenTable.<K, V>mapOf(new Object[] {k0}, new Object[] {v0});
  }

  static <K, V> Map<K, V> of(K k0, V v0, K k1, V v1) {
    return FrozenTable.<K, V>mapOf(new Object[] {k0, k1}, new Object[] {v0, v1});
  }

  static <K, V> Map<K, V> of(K k0, V v0, K k1, V v1, K k2, V v2) {
    return FrozenTable.<K, V>mapOf(new Object[] {k0, k1, k2}, new Object[] {v0, v1, v2});
  }

  static <K, V> Map<K, V> of(K k0, V v0, K k1, V v1, K k2, V v2, K k3, V v3) {
    return FrozenTable.<K, V>mapOf(
        new Object[] {k0, k1, k2, k3}, new Object[] {v0, v1, v2, v3});
  }

  static <K, V> Map<K, V> of(K k0, V v0, K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return FrozenTable.<K, V>mapOf(
        new Object[] {k0, k1, k2, k3, k4}, new Object[] {v0, v1, v2, v3, v4});
  }

  static <K, V> Map<K, V> of(
      K k0, V v0, K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return FrozenTable.<K, V>mapOf(
        new Object[] {k0, k1, k2, k3, k4, k5}, new Object[] {v0, v1, v2, v3, v4, v5});
  }

  static <K, V> Map<K, V> of(
      K k0, V v0, K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6) {
    return FrozenTable.<K, V>mapOf(
        new Object[] {k0, k1, k2, k3, k4, k5, k6},
        new Object[] {v0, v1, v2, v3, v4, v5, v6});
  }

  static <K, V> Map<K, V> of(
      K k0,
      V v0,
      K k1,
      V v1,
      K k2,
      V v2,
      K k3,
      V v3,
      K k4,
      V v4,
      K k5,
      V v5,
      K k6,
      V v6,
      K k7,
      V v7) {
    return FrozenTable.<K, V>mapOf(
        new Object[] {k0, k1, k2, k3, k4, k5, k6, k7},
        new Object[] {v0, v1, v2, v3, v4, v5, v6, v7});
  }

  static <K, V> Map<K, V> of(
      K k0,
      V v0,
      K k1,
      V v1,
      K k2,
      V v2,
      K k3,
      V v3,
      K k4,
      V v4,
      K k5,
      V v5,
      K k6,
      V v6,
      K k7,
      V v7,
      K k8,
      V v8) {
    return FrozenTable.<K, V>mapOf(
        new Object[] {k0, k1, k2, k3, k4, k5, k6, k7, k8},
        new Object[] {v0, v1, v2, v3, v4, v5, v6, v7, v8});
  }

  static <K, V> Map<K, V> of(
      K k0,
      V v0,
      K k1,
      V v1,
      K k2,
      V v2,
      K k3,
      V v3,
      K k4,
      V v4,
      K k5,
      V v5,
      K k6,
      V v6,
      K k7,
      V v7,
      K k8,
      V v8,
      K k9,
      V v9) {
    return FrozenTable.<K, V>mapOf(
        new Object[] {k0, k1, k2, k3, k4, k5, k6, k7, k8, k9},
        new Object[] {v0, v1, v2, v3, v4, v5, v6, v7, v8, v9});
  }

  static <K, V> Map<K, V> ofEntries(Map.Entry<? extends K, ? extends V>... entries) {
    Object[] keys = Intrinsics.vacancies(entries.length);
    Object[] values = Intrinsics.vacancies(entries.length);
    for (int i = 0; i < entries.length; i++) {
      keys[i] = entries[i].getKey();
      values[i] = entries[i].getValue();
    }
    return FrozenTable.<K, V>mapOf(keys, values);
  }

  static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> map) {
    return FrozenTable.<K, V>copyOf(map);
  }

  static <K, V> Map.Entry<K, V> entry(K key, V value) {
    return new Pair<K, V>(Objects.requireNonNull(key), Objects.requireNonNull(value));
  }

  interface Entry<K, V> {
    static <K extends Comparable<? super K>, V> Comparator<Map.Entry<K, V>> comparingByKey() {
      return (Comparator<Map.Entry<K, V>>) (Comparator<?>) Orders.ofEntries(true);
    }

    static <K, V extends Comparable<? super V>> Comparator<Map.Entry<K, V>> comparingByValue() {
      return (Comparator<Map.Entry<K, V>>) (Comparator<?>) Orders.ofEntries(false);
    }

    static <K, V> Comparator<Map.Entry<K, V>> comparingByKey(Comparator<? super K> order) {
      return Comparator.<Map.Entry<K, V>, K>comparing(entry -> entry.getKey(), order);
    }

    static <K, V> Comparator<Map.Entry<K, V>> comparingByValue(Comparator<? super V> order) {
      return Comparator.<Map.Entry<K, V>, V>comparing(entry -> entry.getValue(), order);
    }
  }
}
