package textfold.lsp;

import java.io.Serial;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Why a message gets an error for its answer. */
final class Refusal extends RuntimeException {
  @Serial private static final long serialVersionUID = 1;

  private final ResponseErrorCode code;

  Refusal(ResponseErrorCode code, String reason) {
    super(reason, null, false, false);
    this.code = code;
  }

  /** For a sound request that cannot be met. Editors show the {@code reason}. */
  static Refusal because(String reason) {
    return new Refusal(ResponseErrorCode.RequestFailed, reason);
  }

  static Refusal of(Throwable fault) {
    return fault instanceof Refusal refusal
        ? refusal
        : new Refusal(ResponseErrorCode.InternalError, fault.toString());
  }

  ResponseError error() {
    return new ResponseError(code, getMessage(), null);
  }
}
