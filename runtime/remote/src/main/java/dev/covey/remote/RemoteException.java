package dev.covey.remote;

/** An error that a remote method gives its caller. */
public final class RemoteException extends RuntimeException {
  /** The request is not JSON-RPC 2.0, or not JSON. */
  public static final int INVALID_REQUEST = -32600;

  /** There is no such method. */
  public static final int METHOD_NOT_FOUND = -32601;

  /** The parameters are missing or of the wrong shape. */
  public static final int INVALID_PARAMS = -32602;

  /** The method failed in a way that it did not foresee. */
  public static final int INTERNAL_ERROR = -32603;

  /** The request is past one of the server's limits. */
  public static final int LIMIT_EXCEEDED = -32001;

  /** The method would change something, and the server is read-only. */
  public static final int READ_ONLY = -32002;

  /** The request's Host, Origin or token is not one that the server accepts. */
  public static final int FORBIDDEN = -32003;

  /** There is no such entity. */
  public static final int ENTITY_NOT_FOUND = -23401;

  /** The component is unknown, or its value or path is bad. */
  public static final int COMPONENT_ERROR = -23402;

  /** The entity lacks the component. */
  public static final int COMPONENT_NOT_PRESENT = -23403;

  /** An entity would become its own ancestor. */
  public static final int SELF_REPARENT = -23404;

  /** The resource, event, message or schedule is unknown, or its value or path is bad. */
  public static final int RESOURCE_ERROR = -23501;

  /** The world lacks the resource. */
  public static final int RESOURCE_NOT_PRESENT = -23502;

  private static final long serialVersionUID = 1;

  private final int code;

  /** An error with a code, of this class or your own, and a message for the caller. */
  public RemoteException(int code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  /** The JSON-RPC error code. */
  public int code() {
    return code;
  }
}
