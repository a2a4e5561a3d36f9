package kit;

/**
 * The call is one for the real system, so the scenario is skipped. It is an Error so that it gets past the catch
 * clauses of the code under test.
 */
public final class NotMine extends Error {
    private static final long serialVersionUID = 1;

    public NotMine(String reason) {
        super(reason);
    }
}
