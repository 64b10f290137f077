namespace RiverSeismic.Ground;

/// <summary>
/// The part of the padded, periodic solution that a history shows: the input's samples, unless a peak lies outside them. Then it is all
/// of the shaking. What happens before the input starts lies at the end of the solution.
/// </summary>
internal sealed class HistoryWindow
{
    // The ground counts as still shaking while it moves by more than this share of its peak.
    private const double Shaking = 0.2;

    private readonly int inputCount;
    private readonly int length;
    private readonly int longestLead;
    private int shakingLead;
    private int shakingEnd;
    private bool hasPeakOutside;

    /// <param name="inputCount">The number of samples of the input.</param>
    /// <param name="length">The number of samples of the solution.</param>
    /// <param name="mayLead">Whether there is ground below the input, which the waves pass before they reach it.</param>
    public HistoryWindow(int inputCount, int length, bool mayLead)
    {
        this.length = length;
        this.inputCount = inputCount;
        shakingEnd = inputCount;
        longestLead = mayLead ? (length - inputCount) / 6 : 0;
    }

    /// <summary>The number of samples before the input's first.</summary>
    public int Lead => hasPeakOutside ? shakingLead : 0;

    public int Count => hasPeakOutside ? shakingLead + shakingEnd : inputCount;

    /// <summary>Takes account of one more history, and returns that history's peak.</summary>
    public double Include(ReadOnlySpan<double> solution)
    {
        double peak = Harmonics.Peak(solution);
        hasPeakOutside |= peak > Harmonics.Peak(solution[..inputCount]);
        for (int i = shakingEnd; i < length - shakingLead; i++)
        {
            if (Math.Abs(solution[i]) > Shaking * peak)
            {
                (shakingEnd, shakingLead) = i < length - longestLead ? (i + 1, shakingLead) : (shakingEnd, length - i);
            }
        }

        return peak;
    }

    /// <summary>The samples in the window. A history whose peak lies outside even that runs on until it holds it.</summary>
    public double[] Cut(double[] solution)
    {
        double[] history = [.. solution.AsSpan(length - Lead), .. solution.AsSpan(0, length - Lead)];
        double peak = Harmonics.Peak(history);
        return history[..Math.Max(Count, history.AsSpan().IndexOfAny(peak, -peak) + 1)];
    }

    /// <summary>The index in the solution of a sample of a history.</summary>
    public int InSolution(int sample) => (sample - Lead + length) % length;
}
