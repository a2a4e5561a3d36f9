package android.os;

/** What a service hands to its clients. */
public interface IBinder {
    void linkToDeath(DeathRecipient recipient, int flags) throws RemoteException;

    boolean unlinkToDeath(DeathRecipient recipient, int flags);

    /** Hears that the process behind a binder has died. */
    interface DeathRecipient {
        void binderDied();
    }
}
