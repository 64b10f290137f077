using RiverSeismic.Sections;
using UnitsNet;

namespace RiverSeismic.Peer;

/// <summary>P1: the moment-curvature relation of a fibre section, at many axial loads.</summary>
internal sealed class SectionProblem() : PeerProblem("P1", "section")
{
    private const double Kilo = 1e3;
    private const int CurveEvery = 20;

    public override PeerOutputs Run(string caseName, PeerParameters parameters)
    {
        FibreSection section = Build(parameters);
        int loads = parameters.Count("nLoads");
        int steps = parameters.Count("steps");
        (double mostLoad, double mostCurvature) = (parameters["nMax"], parameters["phiMax"]);
        Series<Curvature> path = Series.FromSi<Curvature>([.. Enumerable.Range(1, steps).Select(step => mostCurvature * step / steps)]);

        var outputs = new PeerOutputs();
        (double[] axial, double[] peak, double[] last, double[] strain) = (
            new double[loads], new double[loads], new double[loads], new double[loads]);
        for (int i = 0; i < loads; i++)
        {
            axial[i] = mostLoad * i / Math.Max(1, loads - 1);
            SectionHistory history = section.Bend(Force.FromKilonewtons(axial[i]), path);
            double[] moments = history.Moments.ToArray(Units.KilonewtonMeter);
            (peak[i], last[i], strain[i]) = (moments.Max(), moments[^1], history.AxialStrains[^1]);
            if (i % CurveEvery == 0 || i == loads - 1)
            {
                outputs.Add($"moment_curves.load_{i}", moments);
            }
        }

        outputs.Add("axial_load", axial);
        outputs.Add("peak_moment", peak);
        outputs.Add("final_moment", last);
        outputs.Add("final_axial_strain", strain);
        return outputs;
    }

    private static FibreSection Build(PeerParameters p)
    {
        var concrete = new KentParkConcreteLaw(Pressure.FromKilopascals(p["fc"]), p["eps0"], Pressure.FromKilopascals(p["fcu"]), p["epsU"]);
        var steel = new BilinearLaw(p["Es"] * Kilo, p["fy"] * Kilo, p["hardening"]);
        int count = p.Count("layers");
        double thickness = p["depth"] / count;
        Area layerArea = Area.FromSquareMeters(p["width"] * thickness);
        IEnumerable<Fibre> layers = Enumerable.Range(0, count)
            .Select(i => new Fibre(concrete, layerArea, Length.FromMeters((i + 0.5 - (count / 2.0)) * thickness)));
        IEnumerable<Fibre> bars = p.Table("bars")
            .Select(row => new Fibre(steel, Area.FromSquareMeters(row[1] * p["barArea"]), Length.FromMeters(row[0])));
        return new FibreSection(layers.Concat(bars));
    }
}
