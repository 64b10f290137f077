using RiverSeismic.Checks.Gate;

namespace RiverSeismic.Samples;

internal sealed class WeirSample : ISample
{
    private const string PierCapacity = "gate.capacity.transverse.l2-2";

    public string Name => "weir";

    public string Usage => "[--out DIR]";

    public string Summary =>
        "Verifies the weir on piles of PWRI Technical Note 4103, with its printed pier hinge and with the derived one.";

    public void Run(Arguments arguments)
    {
        Console.WriteLine(
            """
            The Note's drawings are not published with its text. Its printed weights, the pier's rigidities and the
            springs of all hinges are therefore taken as given values. The outlines and bars, which say how a hinge
            follows its axial force, were reconstructed to fit the Note's results.

            The Note leaves the piles' shear stress and the bars of their heads out of print. This sample closes
            those requirements, each with its reason.

            """);
        CheckReport printed = Verify(NoteWeir.Structure);
        SampleReport.Publish(printed, Name, arguments);

        CheckReport derived = Verify(NoteWeir.WithDerivedPierHinge);
        Console.WriteLine(
            $"""

            That verdict rests on the pier's printed yield rotation, which the Note's own appendix 2 does not give
            for the reconstructed section.
              With the printed hinge: {printed.Verdict}. {printed[PierCapacity]}
              With the derived hinge: {derived.Verdict}. {derived[PierCapacity]}
            """);
    }

    private static CheckReport Verify(GateStructure weir) =>
        NoteFoundation.CloseWhatTheNoteLeavesOut(
            GateRules.Standard.Evaluate(GateAnalysis.Run(weir, NoteFoundation.Site, NoteWeir.Options)));
}
