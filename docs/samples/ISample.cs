namespace RiverSeismic.Samples;

/// <summary>A runnable example. The program finds every class that implements this.</summary>
internal interface ISample
{
    /// <summary>The name typed on the command line.</summary>
    string Name { get; }

    /// <summary>The arguments, as the help shows them. Only the options named here are accepted.</summary>
    string Usage { get; }

    /// <summary>One line for the help.</summary>
    string Summary { get; }

    void Run(Arguments arguments);
}
