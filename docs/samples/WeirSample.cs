using RiverSeismic.Checks.Gate;

namespace RiverSeismic.Samples;

internal sealed class WeirSample : ISample
{
    public string Name => "weir";

    public string Usage => "[--out DIR]";

    public string Summary => "Verifies the weir on piles of PWRI Technical Note 4103.";

    public void Run(Arguments arguments)
    {
        Console.WriteLine(
            """
            The Note's drawings are not published with its text. Its printed weights, and the pier's rigidities and
            springs, are therefore taken as given values. The outlines and bars were reconstructed to fit its results.
            The deck beam along the flow is within 1 % of first yield here, and 9 % below it in the Note, because the
            reconstructed columns are 3 % stronger. The Note does not check the piles' shear stress at level 1.

            """);
        GateResponse response = GateAnalysis.Run(NoteWeir.Structure, NoteFoundation.Site, NoteWeir.Options);
        SampleReport.Publish(GateRules.Standard.Evaluate(response), Name, arguments);
    }
}
