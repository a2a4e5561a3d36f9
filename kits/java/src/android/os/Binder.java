package android.os;

/** A binder in this process, which therefore never dies. */
public class Binder implements IBinder {
    public static int getCallingPid() {
        return 1;
    }

    @Override
    public void linkToDeath(DeathRecipient recipient, int flags) {}

    @Override
    public boolean unlinkToDeath(DeathRecipient recipient, int flags) {
        return true;
    }
}
