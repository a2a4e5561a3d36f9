package android.os;

/** A call to another process has failed. */
public class RemoteException extends Exception {
    private static final long serialVersionUID = 1;
}
