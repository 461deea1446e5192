package org.haccle4j.internal.codegen.cost;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Backends;
import org.haccle4j.internal.codegen.Templates;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.plan.engine.Engines;

/** The cost models by their engines' names: those that ship, and the user's files on top. */
public final class CostModels {
  public static final int VERSION = 1;

  /** A back end's model lies beside its class. */
  private static final String RESOURCE = "costs.json";

  private static final String PROTOCOLS = "protocols";

  private static final class Shipped {
    static final CostModels MODELS = loadShipped();
  }

  /** The shipped models, and then each file's. */
  private final List<JsonObject> layers;

  private final Map<List<String>, CostModel> parsed = new ConcurrentHashMap<>();

  private CostModels(List<JsonObject> layers) {
    this.layers = layers;
  }

  public static CostModels shipped() {
    return Shipped.MODELS;
  }

  private static CostModels loadShipped() {
    JsonObject models = resource(CostModels.class, "embedded.json");
    merge(models, resource(CostModels.class, "rep3.json"));
    for (Backend backend : Backends.all()) {
      if (backend.getClass().getResource(RESOURCE) != null) {
        merge(models, resource(backend.getClass(), RESOURCE));
      }
    }
    return new CostModels(List.of(models));
  }

  /** The models in a file of ours. */
  static JsonObject resource(Class<?> owner, String name) {
    try {
      return CostFile.modelsIn(Templates.read(owner, name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The shipped models, with each file's laid over them in turn. */
  public static CostModels withFiles(List<String> files) {
    CostModels models = shipped();
    for (String file : files) {
      models = models.withFile(file);
    }
    return models;
  }

  private CostModels withFile(String file) {
    try {
      return with(CostFile.text(Path.of(file)));
    } catch (BadCostModel bad) {
      throw bad.in(file);
    } catch (NoSuchFileException e) {
      throw new BadCostModel("There is no cost file " + Path.of(file).toAbsolutePath() + ".", e);
    } catch (IOException | InvalidPathException e) {
      throw new BadCostModel("The cost file " + file + " cannot be read: " + e, e);
    }
  }

  /** What the text gives replaces what was there, member by member, and the rest stays. */
  public CostModels with(String text) {
    JsonObject added = CostFile.modelsIn(text);
    CostModels result = new CostModels(Stream.concat(layers.stream(), Stream.of(added)).toList());
    for (String engine : added.keySet()) {
      try {
        result.check(engine, CostModel.object(added, engine));
      } catch (BadCostModel bad) {
        throw bad.in("the model of " + engine);
      }
    }
    return result;
  }

  private void check(String engine, JsonObject added) {
    List<String> offered = Engines.schemes(engine).stream().map(Scheme::name).distinct().toList();
    for (String protocol : CostModel.object(added, PROTOCOLS).keySet()) {
      if (!offered.contains(protocol)) {
        throw new BadCostModel("it has no protocol \"" + protocol + "\".");
      }
    }
    for (String protocol : offered.isEmpty() ? List.of(engine) : offered) {
      CostModel model = of(engine, protocol);
      CostModel.object(flattened(added, protocol), "parameters")
          .keySet()
          .forEach(model::requireRead);
    }
  }

  /** The embedded engines, the back ends by name, and then the user's own. */
  List<String> names() {
    return layers.stream().flatMap(layer -> layer.keySet().stream()).distinct().toList();
  }

  CostModel of(String engine, String protocol) {
    return parsed.computeIfAbsent(
        List.of(engine, protocol),
        unused -> {
          JsonObject model = new JsonObject();
          layers.forEach(
              layer -> merge(model, flattened(CostModel.object(layer, engine), protocol)));
          return new CostModel(model);
        });
  }

  private static JsonObject flattened(JsonObject model, String protocol) {
    JsonObject flat = model.deepCopy();
    merge(flat, CostModel.object(CostModel.object(model, PROTOCOLS), protocol));
    return flat;
  }

  private static void merge(JsonObject base, JsonObject added) {
    added
        .asMap()
        .forEach(
            (key, value) -> {
              if (base.get(key) instanceof JsonObject old && value instanceof JsonObject more) {
                merge(old, more);
              } else {
                base.add(key, value.deepCopy());
              }
            });
  }
}
