using System.Globalization;
using RiverSeismic.FrameFem;

namespace RiverSeismic.Peer;

/// <summary>P5: the natural modes of the buried box. A case is named for its mesh, such as h0.5.</summary>
internal sealed class BuriedBoxModes() : PeerProblem("P5", "modal")
{
    public override PeerOutputs Run(string caseName, PeerParameters parameters)
    {
        var box = new BuriedBox(parameters, double.Parse(caseName[1..], CultureInfo.InvariantCulture), soilYields: false, boxYields: false);
        foreach (Node node in box.Base)
        {
            box.Model.Fix(node, Freedom.Translations);
        }

        ModalResult result = ModalAnalysis.Run(box.Model, parameters.Count("modes"));
        var outputs = new PeerOutputs();
        outputs.AddEach("periods", result.Modes.Select(mode => mode.Period.Seconds));
        outputs.Add("free_mass", result.FreeMass(Direction.X).Tonnes);
        outputs.Add("mass_ratio_x", result.Modes.Select(mode => mode.MassRatio(Direction.X)));
        outputs.Add("mass_ratio_y", result.Modes.Select(mode => mode.MassRatio(Direction.Y)));
        return outputs;
    }

    public override IEnumerable<string> OpenSeesArguments(string caseName) => [$"h={caseName[1..]}"];
}
