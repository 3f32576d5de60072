package org.isdntck.api.e172;

import java.util.Set;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/** A planning tool's view of whole connections. */
public interface PlanningRole {
  /** Says whether a connection may carry its traffic. */
  ConnectionReview reviewConnection(Connection connection);

  /**
   * Says what brought the interworking on a path about. Asked only if an option of Table C-1 is
   * claimed.
   */
  default Interworking classify(NetworkPath path) {
    throw new UnsupportedOperationException("Table C-1 is not implemented");
  }

  /**
   * The product's view of a connection.
   *
   * @param permitted whether it may be used
   * @param takenOut the devices that must then be taken out or suitably modified
   * @param reason why it may not, in any words
   */
  record ConnectionReview(
      boolean permitted, @Defaulted Set<Device> takenOut, @Nullable String reason) {}

  /**
   * The networks that a call crosses.
   *
   * @param origin where it starts
   * @param transit what lies between, if anything
   * @param destination where it ends
   * @param address the numbering plan of the address that the caller gave
   */
  record NetworkPath(
      NetworkType origin,
      @Nullable NetworkType transit,
      NetworkType destination,
      AddressPlan address) {}

  /**
   * The product's view of a path.
   *
   * @param initiator what brought the interworking about
   */
  record Interworking(Initiator initiator) {}

  /**
   * The caller's address, the network's choice or neither; or the address cannot reach that
   * network.
   */
  enum Initiator {
    CUSTOMER,
    NETWORK,
    NEITHER,
    UNREACHABLE
  }
}
