package java.beans;

import haccle.Intrinsics;
import java.io.Serializable;

/** Adding a listener is not compiled, so nobody hears of a change. */
public class PropertyChangeSupport implements Serializable {
  /** Not final, which tells the stager that one in a static field can gain listeners. */
  private boolean isHeard;

  public PropertyChangeSupport(Object bean) {
    if (bean == null) {
      throw new NullPointerException();
    }
  }

  public void firePropertyChange(String name, Object before, Object after) {
    // The JVM asks this to learn whether there is a change, and a user's equals may throw.
    Intrinsics.pure("an equals that firePropertyChange calls");
    if (!isHeard && before != null && after != null) {
      before.equals(after);
    }
  }

  public void firePropertyChange(String name, int before, int after) {
    firePropertyChange(name, null, null);
  }

  public void firePropertyChange(String name, boolean before, boolean after) {
    firePropertyChange(name, null, null);
  }
}
