using ServiceLaunch.Diagnosis;
using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;

namespace ServiceLaunch.Tests.Explain;

public class HistoryTests
{
    public static TheoryData<string, string> Modelled =>
        new(
            from cause in CauseCatalogue.Causes
            from history in cause.Histories
            where history.Spec is not null
            select (cause.Id, history.Id)
        );

    [Theory]
    [MemberData(nameof(Modelled))]
    public void A_history_reaches_its_symptom_and_its_fix_passes_at_every_level(string causeId, string historyId)
    {
        var (faulty, mended) = ProverOf(causeId, historyId).Check(new());

        Assert.True(faulty.FailsLastCheck, Account(faulty));
        Assert.True(mended.Passes, Account(mended));
        Assert.True(mended.Results.All(result => result.Warnings.Count == 0), Account(mended));
        Assert.DoesNotContain("${", faulty.Text + mended.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_fix_that_does_not_help_is_not_proved()
    {
        var spec = HistoryOf("not-registered", "unbound-twice").Spec!;
        var unhelpful = spec with { Text = spec.Text.Replace(" # faulty", "", StringComparison.Ordinal) };

        Assert.NotNull(ProverOf("not-registered", "unbound-twice", spec).Prove(new()));
        Assert.Null(ProverOf("not-registered", "unbound-twice", unhelpful).Prove(new()));
    }

    [Theory]
    [InlineData("  - unbindService: connection # faulty", "")]
    [InlineData("  - unbindService: connection # faulty", "  - expect: [crash] # faulty")]
    public void A_history_that_misses_its_symptom_or_fails_before_it_is_not_proved(string line, string replacement)
    {
        var spec = HistoryOf("not-registered", "unbound-twice").Spec!;
        var spoilt = spec with { Text = spec.Text.Replace(line, replacement, StringComparison.Ordinal) };

        Assert.Null(ProverOf("not-registered", "unbound-twice", spoilt).Prove(new()));
    }

    [Fact]
    public void A_name_that_a_spec_cannot_take_is_replaced_and_the_proof_says_so()
    {
        var proof = ProverOf("null-intent", "sticky-restart").Prove(new() { Package = "a.b", Class = "a.b.null" })!;

        Assert.Contains("com.example.SyncService", proof.Mended.Text, StringComparison.Ordinal);
        Assert.Contains("stock names", Assert.Single(proof.Substitutions), StringComparison.Ordinal);
    }

    [Fact]
    public void A_history_has_a_spec_and_code_in_both_languages_or_says_what_the_model_lacks() =>
        Assert.All(CauseCatalogue.Causes.SelectMany(cause => cause.Histories), history =>
        {
            Assert.NotEqual(history.Spec is null, history.Outside is null);
            var inCSharp = history.Code.Count(snippet => snippet.Language == Snippet.CSharp);
            Assert.Equal(history.Spec is not null || history.Code.Count > 0, inCSharp == 1 && history.Code.Count > 1);
        });

    [Fact]
    public void Each_clue_can_be_seen_and_is_used()
    {
        foreach (var cause in CauseCatalogue.Causes)
        {
            var used = cause.Histories.SelectMany(each =>
                each.ShownBy.Concat(each.SuggestedBy).Concat(each.RuledOutBy)
            );
            var telling = cause.Clues.Where(clue => clue.Levels == LevelRange.All || used.Contains(clue.Id));
            Assert.Equal(used.Distinct().Order(), telling.Select(clue => clue.Id).Order());
            Assert.All(cause.Clues, clue =>
                Assert.Equal(clue.Signs.Count + clue.Nearby.Count == 0, Words<Inference>.TryParse(clue.Id, out _))
            );
        }

        var ids = CauseCatalogue.Causes.SelectMany(cause => cause.Clues).Select(clue => clue.Id).ToHashSet();
        Assert.Subset(ids, Words<Inference>.All.ToHashSet());
    }

    private static History HistoryOf(string causeId, string historyId) =>
        CauseCatalogue.Get(causeId).Histories.Single(history => history.Id == historyId);

    private static HistoryProver ProverOf(string causeId, string historyId, SpecTemplate? template = null)
    {
        var history = HistoryOf(causeId, historyId);
        template ??= history.Spec!;
        return new(
            CauseCatalogue.Get(causeId),
            history,
            template,
            [.. Platform.Levels.Where(template.Levels.Contains)]
        );
    }

    private static string Account(CheckedSpec spec) =>
        string.Concat(spec.Results.Select(each => $"{each.Api}:{each.Verdict} "))
        + TextReport.Of(new Report("check", spec.Results));
}
