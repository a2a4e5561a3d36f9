namespace ServiceLaunch.Rewriter;

/// <summary>One kind of change to the code of each method.</summary>
internal interface IPass
{
    void Rewrite(MethodEditor editor);
}
