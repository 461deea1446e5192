package org.haccle4j.internal.hir.graph;

import java.util.Arrays;
import java.util.Objects;
import org.haccle4j.internal.hir.heap.Headroom;

/** The columns of a graph's nodes, and the hash table that finds a node by its contents. */
final class NodeTable {
  static final int ABSENT = -1;

  /** A node's columns and its slots. */
  private static final int NODE_BYTES = 40;

  private static final int NODES_PER_HEAP_CHECK = 1 << 12;

  private static final Op[] OPS = Op.values();

  private byte[] ops = new byte[64];
  private byte[] widths = new byte[64];
  // Three fields a node: its operands, the halves of a constant, or a SELECT's index and choices.
  private int[] fields = new int[3 * 64];
  private int[] factRows = new int[64];
  private int[] owners = new int[64];
  private int[] positions = new int[64];
  private int size;
  // A node plus one, or zero for a free slot.
  private int[] slots = new int[128];

  int size() {
    return size;
  }

  Op op(int node) {
    return OPS[ops[Objects.checkIndex(node, size)]];
  }

  int width(int node) {
    return widths[Objects.checkIndex(node, size)];
  }

  int field(int node, int index) {
    return fields[3 * node + index];
  }

  int factRow(int node) {
    return factRows[node];
  }

  int owner(int node) {
    return owners[node];
  }

  int position(int node) {
    return positions[node];
  }

  int find(Op op, int width, int a, int b, int c) {
    int last = slots.length - 1;
    for (int slot = hash(op.code(), width, a, b, c) & last; ; slot = (slot + 1) & last) {
      int node = slots[slot] - 1;
      if (node == ABSENT
          || (fields[3 * node] == a
              && fields[3 * node + 1] == b
              && fields[3 * node + 2] == c
              && ops[node] == op.code()
              && widths[node] == width)) {
        return node;
      }
    }
  }

  /** Adds a node that {@link #find} did not find. */
  int add(Op op, int width, int a, int b, int c, int factRow, int owner, int position) {
    if (size == ops.length) {
      grow();
    }
    if (size % NODES_PER_HEAP_CHECK == NODES_PER_HEAP_CHECK - 1) {
      // Whoever makes many nodes makes objects beside them, such as an input's path.
      Headroom.require(0);
    }
    int node = size++;
    ops[node] = (byte) op.code();
    widths[node] = (byte) width;
    fields[3 * node] = a;
    fields[3 * node + 1] = b;
    fields[3 * node + 2] = c;
    factRows[node] = factRow;
    owners[node] = owner;
    positions[node] = position;
    if (2 * size > slots.length) {
      slots = new int[2 * slots.length];
      for (int earlier = 0; earlier < node; earlier++) {
        index(earlier);
      }
    }
    index(node);
    return node;
  }

  private void index(int node) {
    int last = slots.length - 1;
    int slot = hash(ops[node], widths[node], field(node, 0), field(node, 1), field(node, 2)) & last;
    while (slots[slot] != 0) {
      slot = (slot + 1) & last;
    }
    slots[slot] = node + 1;
  }

  private void grow() {
    int capacity = size + size / 2;
    if (capacity > NODES_PER_HEAP_CHECK) {
      Headroom.require((long) capacity * NODE_BYTES);
    }
    ops = Arrays.copyOf(ops, capacity);
    widths = Arrays.copyOf(widths, capacity);
    fields = Arrays.copyOf(fields, 3 * capacity);
    factRows = Arrays.copyOf(factRows, capacity);
    owners = Arrays.copyOf(owners, capacity);
    positions = Arrays.copyOf(positions, capacity);
  }

  private static int hash(int op, int width, int a, int b, int c) {
    long odd = 0x9E3779B97F4A7C15L;
    long hash = ((((op * 128L + width) * odd + a) * odd + b) * odd + c) * odd;
    return (int) (((hash ^ (hash >>> 29)) * odd) >>> 32);
  }
}
