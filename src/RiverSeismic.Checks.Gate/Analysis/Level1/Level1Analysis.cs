using RiverSeismic.FrameFem;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The forces at level 1 (2.2), by the seismic coefficient or the response spectrum.</summary>
internal static class Level1Analysis
{
    private const double LeastCoveredMass = 0.9;

    public static Level1Case[] Run(GateContext context, GateLoads loads)
    {
        var vibration = new Vibration(context, loads, hinges: null);
        DesignMotion motion = context.Motion(MotionLevel.Level1);
        Traced<double> coefficient = motion.Coefficient(vibration.Period);
        double ground = motion.GroundCoefficient();
        SoilState?[] soils = context.HasElasticSlab ? [.. context.Support.SoilStates(MotionLevel.Level1)] : [null];
        GateFrame[] frames =
            [.. soils.Select(soil => new GateFrame(context, loads, new FrameKind { Soil = soil, Lifts = true, ProbesAxes = true }))];
        Forces[]? peaks = context.Options.Level1Method == Level1Method.ResponseSpectrum ? SpectrumPeaks(vibration, motion) : null;
        return [Shake(1), Shake(-1)];

        Level1Case Shake(int sign)
        {
            FrameState[] states =
                [.. frames.Select(frame => context.Shake(frame, new Shaking(sign, coefficient, coefficient, coefficient, ground)))];
            IEnumerable<MemberForces> forces = peaks is null
                ? states.SelectMany(state => state.Forces)
                : frames.SelectMany(frame => WithPeaks(context.Shake(frame, new Shaking(sign, 0, 0, 0, ground)).Forces, peaks, sign));
            return new Level1Case
            {
                Position = loads.Position,
                Sign = sign,
                Vibration = vibration,
                Coefficient = coefficient,
                Forces = [.. forces],
                Loads = loads,
                States = states,
            };
        }
    }

    private static Forces[] SpectrumPeaks(Vibration vibration, DesignMotion motion)
    {
        ResponseSpectrumResult result =
            ResponseSpectrumAnalysis.Run(vibration.Modes, Direction.X, period => motion.SpectralAcceleration(period));
        if (!(result.MassRatio >= LeastCoveredMass))
        {
            throw new CalculationException(FormattableString.Invariant(
                $"The modes cover {result.MassRatio:P0} of the mass; the response spectrum needs {LeastCoveredMass:P0}."));
        }

        return
        [
            .. vibration.Frame.Probes.Select(probe => new Forces(
                result.Combine(state => probe.ReadBeam(state).Axial),
                result.Combine(state => probe.ReadBeam(state).Shear),
                result.Combine(state => probe.ReadBeam(state).Moment))),
        ];
    }

    // The peaks have no sign. Each sign of the case takes one sign of the moment, with both signs of the axial force.
    private static IEnumerable<MemberForces> WithPeaks(MemberForces[] permanent, Forces[] peaks, int sign) =>
        permanent.Zip(peaks).SelectMany(pair => ((int[])[1, -1]).Select(axialSign => new MemberForces(
            pair.First.Probe,
            pair.First.Si + new Forces(axialSign * pair.Second.Axial, sign * pair.Second.Shear, sign * pair.Second.Moment))));
}
