package org.haccle4j.internal.harpoon.boundary;

import java.util.List;
import org.haccle4j.internal.harpoon.tree.MethodId;

/**
 * An entry point whose annotations are sound.
 *
 * @param name the class's qualified name, a dot, and the method's name
 * @param parties in order of first mention
 */
public record Boundary(
    String name, MethodId method, List<Role> parties, List<Form.Named> parameters, Form result) {
  /** One party, or with {@code each} a group, whose parties add 0, 1 and so on to the name. */
  public record Role(String name, boolean each) {
    /** The number of this party in the group, or -1 if it is not a member. */
    public int memberIndex(String party) {
      if (!each || !party.startsWith(name)) {
        return -1;
      }
      String number = party.substring(name.length());
      return number.matches("0|[1-9][0-9]{0,8}") ? Integer.parseInt(number) : -1;
    }

    /** Whether this party, or each member of this group, supplies a secret of the parameter. */
    public boolean hasSecretIn(Form parameter) {
      Access own = each ? new Access.OwnedEach(name) : new Access.Owned(name);
      return Viewpoint.accesses(parameter).anyMatch(own::equals);
    }
  }

  /** Whether this party, or each member of this group, supplies a secret. */
  public boolean hasInputFrom(Role role) {
    return parameters.stream().anyMatch(parameter -> role.hasSecretIn(parameter.form()));
  }
}
