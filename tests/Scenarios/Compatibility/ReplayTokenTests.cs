namespace ServiceLaunch.Tests.Compatibility;

/// <summary>A replay token of release 0.1.0 still names the same run.</summary>
public class ReplayTokenTests
{
    public static TheoryData<string, string> Tokens =>
        [
            .. Release
                .Lines("replay-tokens.txt")
                .Select(line => line.Split(' ', 2))
                .Select(parts => (parts[0], parts[1])),
        ];

    [Theory]
    [MemberData(nameof(Tokens))]
    public void The_app_sees_the_same_order(string token, string order)
    {
        var failure = Assert.Throws<CheckFailedException>(() =>
            Interleavings.Replay(
                token,
                ReplayedProgram.App,
                device => throw new InvalidOperationException(ReplayedProgram.Run(device)),
                new() { KillOnly = ":worker" }
            )
        );

        Assert.Equal(order, failure.InnerException?.Message);
    }
}
