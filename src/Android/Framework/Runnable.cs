namespace Java.Lang;

/// <summary>An action as a Java object.</summary>
public sealed class Runnable(Action handler) : Object, IRunnable
{
    public Action Handler => handler;

    public void Run() => handler();
}
