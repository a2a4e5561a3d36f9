package android.os;

/** Queues work for the main thread. It runs when the tool asks the driver to settle. */
public class Handler {
    private final Looper looper;

    public Handler(Looper looper) {
        this.looper = looper;
    }

    public void handleMessage(Message message) {}

    public final boolean post(Runnable work) {
        return looper.queue.add(work);
    }

    public final Message obtainMessage(int what) {
        Message message = new Message();
        message.what = what;
        return message;
    }

    public final boolean sendMessage(Message message) {
        return post(() -> handleMessage(message));
    }
}
