import kit.Driver;

/** The driver. Put your own host in the place of the sample. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
        Driver.serve("sample", SampleHost::new, 23, 25, 28, 34);
    }
}
