package android.content;

/** A package and a class in it. */
public final class ComponentName {
    private final String packageName;
    private final String className;

    public ComponentName(String packageName, String className) {
        this.packageName = packageName;
        this.className = className;
    }

    public static ComponentName unflattenFromString(String text) {
        String[] parts = text.split("/", 2);
        return parts.length < 2 ? null : new ComponentName(parts[0], parts[1]);
    }

    public String getPackageName() {
        return packageName;
    }

    public String getClassName() {
        return className;
    }

    public String flattenToString() {
        return packageName + "/" + className;
    }

    public String flattenToShortString() {
        return flattenToString().replace("/" + packageName + ".", "/.");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ComponentName && flattenToString().equals(((ComponentName) other).flattenToString());
    }

    @Override
    public int hashCode() {
        return flattenToString().hashCode();
    }

    @Override
    public String toString() {
        return flattenToString();
    }
}
