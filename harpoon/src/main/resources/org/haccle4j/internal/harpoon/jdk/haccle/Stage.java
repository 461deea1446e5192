package haccle;

/**
 * A step between a stream and a sink. Unless it says otherwise, it keeps the count and the order.
 */
abstract class Stage extends Pipe {
  final Pipe upstream;
  Sink downstream;

  Stage(Pipe upstream) {
    this.upstream = upstream.take();
  }

  abstract void accept(Object item);

  boolean wantsMore() {
    return downstream.wantsMore();
  }

  int room() {
    return Sink.ANY_NUMBER;
  }

  void pushTo(Sink sink) {
    downstream = sink;
    upstream.pushTo(new Inlet(this));
  }

  void bind() {
    upstream.bind();
  }

  boolean isSized() {
    return upstream.isSized();
  }

  long size() {
    return upstream.size();
  }

  boolean isSorted() {
    return upstream.isSorted();
  }

  boolean isDistinct() {
    return upstream.isDistinct();
  }

  boolean isBursty() {
    return upstream.isBursty();
  }

  private static final class Inlet extends Sink {
    private final Stage stage;

    Inlet(Stage stage) {
      this.stage = stage;
    }

    void accept(Object item) {
      stage.accept(item);
    }

    boolean wantsMore() {
      return stage.wantsMore();
    }

    int room() {
      return stage.room();
    }
  }
}
