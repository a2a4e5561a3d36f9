package android.content.pm;

/** A service as the manifest declares it. The kit's apps have one process. */
public class ServiceInfo {
    public final String packageName;
    public final String name;
    public final String processName;

    public ServiceInfo(String packageName, String name) {
        this.packageName = packageName;
        this.name = name;
        this.processName = packageName;
    }
}
