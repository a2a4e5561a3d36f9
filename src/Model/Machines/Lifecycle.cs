using System.Runtime.CompilerServices;
using Stateless;

namespace ServiceLaunch.Model;

/// <summary>
/// The transition table of a Stateless machine, found by firing every trigger in every state once. Records keep only
/// their state and look each move up here, which is far cheaper than a machine for each record.
/// </summary>
internal sealed class Lifecycle<TState, TTrigger> : ILifecycle
    where TState : unmanaged, Enum
    where TTrigger : unmanaged, Enum
{
    private const int RowWidth = 32;
    private readonly Move?[] moves;

    public Lifecycle(string name, Action<StateMachine<TState, TTrigger>> define)
    {
        Name = name;
        TState current = default;
        var machine = new StateMachine<TState, TTrigger>(() => current, next => current = next);
        define(machine);
        moves = new Move?[Enum.GetValues<TState>().Length * RowWidth];
        foreach (var state in Enum.GetValues<TState>())
        {
            foreach (var trigger in Enum.GetValues<TTrigger>())
            {
                current = state;
                if (!machine.CanFire(trigger))
                    continue;
                machine.Fire(trigger);
                moves[Cell(state, trigger)] = new Move(
                    current,
                    new Transition(name, state.ToString(), trigger.ToString(), current.ToString())
                );
            }
        }
    }

    private Lifecycle(string name, Move?[] moves) => (Name, this.moves) = (name, moves);

    public string Name { get; }

    public IReadOnlyList<string> States => Enum.GetNames<TState>();

    public IReadOnlyList<Transition> Transitions => [.. moves.OfType<Move>().Select(move => move.Transition)];

    /// <summary>
    /// Moves <paramref name="state"/> and says how, or leaves it alone and returns null if the move is not permitted.
    /// </summary>
    public Transition? Fire(ref TState state, TTrigger trigger)
    {
        if (moves[Cell(state, trigger)] is not { } move)
            return null;
        state = move.To;
        return move.Transition;
    }

    public string Refusal(TState state, TTrigger trigger) =>
        $"the {Name} machine does not permit {trigger} in state {state}";

    /// <summary>This table less one transition, to show that the transition matters.</summary>
    public Lifecycle<TState, TTrigger> Without(Transition transition) =>
        new(Name, [.. moves.Select(move => move?.Transition == transition ? null : move)]);

    private static int Cell(TState state, TTrigger trigger) =>
        (Unsafe.BitCast<TState, byte>(state) * RowWidth) + Unsafe.BitCast<TTrigger, byte>(trigger);

    private sealed record Move(TState To, Transition Transition);
}
