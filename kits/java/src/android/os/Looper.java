package android.os;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The queue of the main thread, which is the thread that reads the requests. */
public final class Looper {
    private static final Looper MAIN = new Looper();

    final Queue<Runnable> queue = new ConcurrentLinkedQueue<>();

    private final Thread thread = Thread.currentThread();

    private Looper() {}

    public static Looper getMainLooper() {
        return MAIN;
    }

    public static Looper myLooper() {
        return Thread.currentThread() == MAIN.thread ? MAIN : null;
    }

    public Thread getThread() {
        return thread;
    }

    /** For the kit: runs one message. False if there is none. */
    public boolean runNext() {
        Runnable work = queue.poll();
        if (work != null) work.run();
        return work != null;
    }

    /** For the kit: drops what an earlier scenario left. */
    public void clear() {
        queue.clear();
    }
}
