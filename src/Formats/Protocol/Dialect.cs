using ServiceLaunch.Input;

namespace ServiceLaunch.Protocol;

/// <summary>
/// How names and calls are written. This is the protocol's way, with every name in full; specs have a shorter one.
/// </summary>
internal class Dialect
{
    public static readonly Dialect Wire = new();

    public virtual Name Service(Node name) => name.Word;

    public virtual Name Package(Node name) => name.Word;

    public virtual Name Receiver(Node name) => name.Word;

    /// <summary>A process as a service declares it.</summary>
    public virtual Name DeclaredProcess(Node name, Name package) => name.Word;

    public virtual Intent Intent(Fields step) => RequestReader.ReadIntent(step.Required("intent"), this);

    public virtual BindFlags DefaultFlags => BindFlags.None;

    /// <summary>Splits a step into its op and its other keys.</summary>
    public virtual (Op Op, Fields Fields) Open(Node step)
    {
        var fields = new Fields(step);
        return (fields.Required("op").Enum<Op>("op"), fields);
    }

    /// <summary>Fills in which process takes the step.</summary>
    public virtual Step Place(Step step, Fields fields) =>
        (fields["pid"], fields["process"]) switch
        {
            ({ } pid, _) => step with { Pid = pid.Integer(min: 1) },
            (_, { } process) => step with { Process = process.Word },
            _ => throw fields.Place.Error("'pid' or 'process' is missing"),
        };

    public virtual Name PackageOfStep(Fields fields) => Package(fields.Required("package"));

    /// <summary>Told of each call of a script once it has been read.</summary>
    public virtual void NoteScriptedCall(Step call, EventKind callback, Node place) { }

    public virtual void Finish(Fields fields) => fields.RejectMisspelt();
}
