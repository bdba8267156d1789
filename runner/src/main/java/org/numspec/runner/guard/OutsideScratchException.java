package org.numspec.runner.guard;

import org.numspec.runner.input.BadInputException;

/** A statement was not sent, because it could change something outside the scratch schema. */
public final class OutsideScratchException extends BadInputException {
  private static final long serialVersionUID = 1L;

  OutsideScratchException(String reason) {
    super(
        "refused on a server that numspec did not start: "
            + reason
            + "; add --allow-outside if you mean it");
  }
}
