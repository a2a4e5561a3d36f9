using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ServiceLaunch.StandIn;

/// <summary>
/// Says where a static field of the app is: in the running process, where it dies with it, or for code outside all
/// processes in the field itself.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Statics
{
    private static HostedProcess? Process =>
        HostedProcess.Current is { Simulation.App.IsRewritten: true } process ? process : null;

    public static ref T OfProcess<TOwner, T>(ref T outside, string name)
    {
        var process = Process;
        if ((process?.Simulation ?? Simulation.OfTestThread) is { } simulation)
            simulation.Locals.Get<Uses<TOwner>>().Note(simulation, name, inProcess: process is not null);
        return ref Find<TOwner, T>(process, ref outside, name);
    }

    public static ref T Constant<TOwner, T>(ref T outside, string name) =>
        ref Find<TOwner, T>(Process, ref outside, name);

    public static ref T OfThread<TOwner, T>(ref T outside, string name)
    {
        Initialize<TOwner>();
        return ref SimulatedThread.Current is { } thread
            ? ref thread.Locals.Get<Table<TOwner>>().Field<T>(name)
            : ref outside;
    }

    public static void Store<T>(T value, ref T field) => field = value;

    /// <summary>Runs the static constructor, unless it has run in this process.</summary>
    public static void Initialize<TOwner>()
    {
        if (Process is { } process)
            TableIn<TOwner>(process);
        else
            Outside<TOwner>.Initialize();
    }

    /// <summary>
    /// What is left of the real static constructor. The fields are filled in only once the test needs them.
    /// </summary>
    public static void InitializeOutside<TOwner>()
    {
        if (Process is null)
            Outside<TOwner>.Initialize();
    }

    private static ref T Find<TOwner, T>(HostedProcess? process, ref T outside, string name)
    {
        if (process is not null)
            return ref TableIn<TOwner>(process).Field<T>(name);
        Outside<TOwner>.Initialize();
        return ref outside;
    }

    private static Table<TOwner> TableIn<TOwner>(HostedProcess process)
    {
        var thread = SimulatedThread.Current;
        if (process.Locals.Find<Table<TOwner>>() is not { } table)
            (table = process.Locals.Get<Table<TOwner>>()).Fill(thread);
        else if (table.Filler is { } other && other != thread)
            table.WaitUntilFilled(thread);
        return table.Failure is { } failure ? throw failure : table;
    }

    /// <summary>The statics of one class in one process or thread.</summary>
    private sealed class Table<TOwner>
    {
        public static readonly Action? Initializer = typeof(TOwner)
            .GetMethod("<Initialize>", BindingFlags.Static | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
            ?.CreateDelegate<Action>();

        private readonly Dictionary<string, object> fields = [];

        /// <summary>The thread that is in the static constructor.</summary>
        public SimulatedThread? Filler { get; private set; }

        public Exception? Failure { get; private set; }

        public ref T Field<T>(string name)
        {
            if (!fields.TryGetValue(name, out var box))
                fields[name] = box = new StrongBox<T>();
            return ref ((StrongBox<T>)box).Value!;
        }

        public void WaitUntilFilled(SimulatedThread? thread) =>
            thread?.Wait($"the static constructor of {typeof(TOwner).Name}", () => Filler is null);

        public void Fill(SimulatedThread? thread)
        {
            Filler = thread;
            thread?.AtomicSections += 1;
            try
            {
                Initializer?.Invoke();
            }
            catch (Exception e) when (e is not RunAbortedException)
            {
                Failure = new TypeInitializationException(typeof(TOwner).FullName, e);
            }
            finally
            {
                thread?.AtomicSections -= 1;
                Filler = null;
            }
        }
    }

    /// <summary>
    /// A real static constructor, because the runtime makes that safe for tests that run in parallel.
    /// </summary>
    private static class Outside<TOwner>
    {
        static Outside() => Table<TOwner>.Initializer?.Invoke();

        public static void Initialize() { }
    }

    /// <summary>
    /// Warns of a static that both the test and a process use, since neither sees what the other does to it.
    /// </summary>
    private sealed class Uses<TOwner>
    {
        private readonly Dictionary<string, bool?> sides = [];

        public void Note(Simulation simulation, string field, bool inProcess)
        {
            if (sides.TryAdd(field, inProcess) || sides[field] != !inProcess)
                return;
            sides[field] = null;
            simulation.Warn(
                "static-in-test",
                $"The test and the app each have their own {typeof(TOwner).Name}.{field.TrimStart('<').Split('>')[0]}. "
                    + "Use the app's inside OnMainThread, or pass values through TestApp.Share."
            );
        }
    }
}
