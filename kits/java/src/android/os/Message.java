package android.os;

/** Work for a handler. */
public final class Message {
    public int what;
    public Object obj;

    private Bundle data = new Bundle();

    public Bundle getData() {
        return data;
    }

    public void setData(Bundle data) {
        this.data = data;
    }
}
