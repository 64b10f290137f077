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
            The Note's drawings are not published with its text. Its printed weights, the pier's rigidities and the
            springs of all hinges are therefore taken as given values. The outlines and bars, which say how a hinge
            follows its axial force, were reconstructed to fit the Note's results.

            The piles' allowable shear stress τ_a2 of 2.4 N/mm² is an assumed value, which the Note does not print.
            With the library's default of 1.9 N/mm², the level 1 shear stress of the piles fails by 4 %.

            """);
        GateResponse response = GateAnalysis.Run(NoteWeir.Structure, NoteFoundation.Site, NoteWeir.Options);
        SampleReport.Publish(GateRules.Standard.Evaluate(response), Name, arguments);
    }
}
