using System.Text.RegularExpressions;

namespace ServiceLaunch.Rewriter;

/// <summary>What is known about .NET's own methods, by names such as "System.Threading.Tasks.Task::Wait".</summary>
internal static partial class CallRules
{
    /// <summary>
    /// Whether it would start a real thread, wait on one, or reach the network. It is asked only of calls that have no
    /// replacement, so an overload that was overlooked is refused and does not escape.
    /// </summary>
    public static bool IsNotModelled(string name, MethodReference callee) =>
        Escapes().IsMatch(name) || (name == "System.Threading.PeriodicTimer::.ctor" && callee.Parameters.Count == 1);

    public static bool TakesScheduler(string name) => Scheduled().IsMatch(name);

    public static bool ConfiguresAwait(string name) =>
        name.StartsWith("System.", StringComparison.Ordinal)
        && name.EndsWith("::ConfigureAwait", StringComparison.Ordinal);

    /// <summary>Whether it reads or changes something that threads commonly share.</summary>
    public static bool UsesSharedState(string name) => Shared().IsMatch(name);

    /// <summary>Whether it is part of the machinery of tasks, whose results are the app's own.</summary>
    public static bool IsOfTasks(string name) =>
        name.StartsWith("System.Threading.", StringComparison.Ordinal)
        || name.StartsWith("System.Runtime.CompilerServices.", StringComparison.Ordinal);

    [GeneratedRegex(
        """
            ^System\.(
              Threading\.(
                  (Barrier|Mutex|ReaderWriterLock|ReaderWriterLockSlim|SpinLock|SpinWait|ThreadLocal|Monitor|Timer
                      |Lock)::(?!\.ctor)
                | Timer::\.ctor
                | Thread::(Start|UnsafeStart|Join|Sleep|Interrupt|get_ThreadState)
                | ThreadPool::(Queue|Unsafe|Register)
                | (WaitHandle|SemaphoreSlim|ManualResetEventSlim|CountdownEvent)::(Wait|SignalAndWait)
                | CancellationTokenSource::(CancelAfter|CancelAsync)
                | Channels\.ChannelReader::ReadAllAsync
                | Tasks\.(
                      Task::(Run$|Delay|Wait|When|get_Result)
                    | TaskFactory::(FromAsync|ContinueWhen)
                    | TaskAsyncEnumerableExtensions::ToBlockingEnumerable
                    | (Parallel|ConcurrentExclusiveSchedulerPair)::
                    | Dataflow\.
                  )
              )
              | Timers\.Timer::(Start|set_Enabled)
              | Collections\.Concurrent\.BlockingCollection::(Add|Take|TryAddTo|TryTakeFrom|GetConsumingEnumerable)
              | Linq\.ParallelEnumerable::
              | ComponentModel\.BackgroundWorker::RunWorkerAsync
              | Diagnostics\.Process::(Start|Kill|WaitForExit)
              | IO\.(File::\w+Async|FileSystemWatcher::set_EnableRaisingEvents)
              | Net\.(
                    Sockets\.(Socket|TcpClient|TcpListener|UdpClient)::(Begin)?(Accept|Bind|Connect|Listen|Receive
                        |Send|Start)
                  | Sockets\.(TcpClient|TcpListener|UdpClient)::\.ctor
                  | WebClient::(Download|Upload|Open)
                  | (Http|Ftp)?WebRequest::(Begin)?Get(Response|RequestStream)
                  | (Dns::(Begin)?GetHost(?!Name)|HttpListener::Start|Mail\.SmtpClient::Send
                      |NetworkInformation\.Ping::Send)
                  | WebSockets\.ClientWebSocket::Connect
                )
              | Reactive\.Linq\.Observable::(Interval|Timer|Delay|Throttle|Timeout|Sample|Start|FromAsync|ObserveOn
                  |SubscribeOn)
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Escapes();

    [GeneratedRegex(@"^System\.Threading\.Tasks\.(Task::(Start|ContinueWith)|TaskFactory::StartNew)$")]
    private static partial Regex Scheduled();

    [GeneratedRegex(
        """
            ^System\.(
              Collections\.(Generic|Concurrent|ObjectModel)\.\w*(List|Dictionary|Queue|Stack|Set|Bag
                  |Collection)::(?!\.ctor)
              | Threading\.(
                    (Interlocked|Volatile)::
                  | CancellationToken(Source)?::(get_IsCancellationRequested|ThrowIfCancellationRequested|Cancel
                      |get_Token)
                  | (EventWaitHandle|ManualResetEventSlim|CountdownEvent|SemaphoreSlim|Semaphore)::(Set|Reset
                      |Signal|Release|get_)
                  | Channels\.Channel(Reader|Writer)::
                  | Tasks\.(TaskCompletionSource::(Try)?Set|Task::get_(IsCompleted|Status))
                )
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Shared();
}
