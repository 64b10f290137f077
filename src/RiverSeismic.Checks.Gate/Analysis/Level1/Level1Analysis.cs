using RiverSeismic.FrameFem;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The forces at level 1 (2.2), by the seismic coefficient or the response spectrum.</summary>
internal static class Level1Analysis
{
    /// <param name="context">The analysis.</param>
    /// <param name="vibration">The modes with the gate in one position.</param>
    /// <param name="addsSpectrum">Whether 2.5 calls for the response spectrum, whatever the chosen method.</param>
    public static Level1Case[] Run(GateContext context, Vibration vibration, bool addsSpectrum)
    {
        GateLoads loads = vibration.Frame.Loads;
        DesignMotion motion = context.Motion(MotionLevel.Level1);
        Traced<double> coefficient = motion.Coefficient(vibration.Period);
        double ground = motion.GroundCoefficient();
        SoilState?[] soils = context.HasElasticSlab ? [.. context.Support.SoilStates(MotionLevel.Level1)] : [null];
        GateFrame[] frames =
            [.. soils.Select(soil => new GateFrame(context, loads, new FrameKind { Soil = soil, Lifts = true, ProbesAxes = true }))];
        bool isModal = context.Options.Level1Method == Level1Method.ResponseSpectrum;
        ResponseSpectrumResult? spectrum = isModal || addsSpectrum ? Spectrum(vibration, motion) : null;
        Forces[]? peaks = spectrum is null ? null : Peaks(spectrum, vibration.Frame);
        FootForces onSlab = spectrum is null ? default : OnSlab(spectrum, vibration.Frame);
        return [Shake(1), Shake(-1)];

        FrameState[] StatesUnder(Shaking shaking) => [.. frames.Select(frame => context.Shake(frame, shaking))];

        Level1Case Shake(int sign)
        {
            var shaking = new Shaking(sign, coefficient, coefficient, coefficient, ground);
            FrameState[] states = StatesUnder(shaking);
            MemberForces[] modal = peaks is null
                ? []
                : [.. StatesUnder(new Shaking(sign, 0, 0, 0, ground)).SelectMany(still => WithPeaks(still.Forces, peaks, sign))];
            Shaking? raised = onSlab.Raise(shaking, loads);
            return new Level1Case
            {
                Position = loads.Position,
                Sign = sign,
                Vibration = vibration,
                Coefficient = coefficient,
                Forces = isModal ? modal : [.. states.SelectMany(state => state.Forces)],
                SpectrumForces = modal,
                Loads = loads,
                States = states,
                DynamicOnFoundation = raised,
                FoundationStates = raised is null ? states : StatesUnder(raised.Value),
            };
        }
    }

    private static ResponseSpectrumResult Spectrum(Vibration vibration, DesignMotion motion)
    {
        ResponseSpectrumResult result =
            ResponseSpectrumAnalysis.Run(vibration.Modes, Direction.X, period => motion.SpectralAcceleration(period));
        return result.MassRatio >= Vibration.LeastCoveredMass ? result : throw new CalculationException(FormattableString.Invariant(
            $"The modes cover {result.MassRatio:P0} of the mass; the response spectrum needs {Vibration.LeastCoveredMass:P0}."));
    }

    private static Forces[] Peaks(ResponseSpectrumResult spectrum, GateFrame frame) =>
    [
        .. frame.Probes.Select(probe => new Forces(
            spectrum.Combine(state => probe.ReadBeam(state).Axial),
            spectrum.Combine(state => probe.ReadBeam(state).Shear),
            spectrum.Combine(state => probe.ReadBeam(state).Moment))),
    ];

    private static FootForces OnSlab(ResponseSpectrumResult spectrum, GateFrame frame)
    {
        FootForces At(ModelState state) =>
            frame.Probes.Aggregate(default(FootForces), (sum, probe) => sum + FootForces.Of(probe, probe.ReadBeam(state)));
        return new FootForces(spectrum.Combine(state => At(state).Shear), spectrum.Combine(state => At(state).Moment));
    }

    // The peaks have no sign. Each sign of the case takes one sign of the moment, with both signs of the axial force.
    private static IEnumerable<MemberForces> WithPeaks(MemberForces[] permanent, Forces[] peaks, int sign) =>
        permanent.Zip(peaks).SelectMany(pair => ((int[])[1, -1]).Select(axialSign => new MemberForces(
            pair.First.Probe,
            pair.First.Si + new Forces(axialSign * pair.Second.Axial, sign * pair.Second.Shear, sign * pair.Second.Moment))));
}
