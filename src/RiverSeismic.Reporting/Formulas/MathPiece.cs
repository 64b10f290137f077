namespace RiverSeismic.Reporting;

/// <summary>MathML that stays on one line, with its estimated width in ems.</summary>
internal readonly record struct MathPiece(string Markup, double Width)
{
    private const double ScriptScale = 0.75;

    public static MathPiece operator +(MathPiece left, MathPiece right) => new(left.Markup + right.Markup, left.Width + right.Width);

    // The form is stated because a sign that opens a wrapped line would otherwise be spaced as a prefix.
    public static MathPiece Sign(string sign) => new($"<mo form=\"infix\">{Reporting.Markup.Escape(sign)}</mo>", 1.3);

    public static MathPiece Mark(string mark) => Token("mo", mark, " stretchy=\"false\" lspace=\"0\" rspace=\"0\"");

    public static MathPiece Words(string words) => Token("mtext", words);

    public static MathPiece Number(string digits) => Token("mn", digits);

    /// <summary>A symbol, in which <c>_</c> starts the subscript.</summary>
    public static MathPiece Symbol(string symbol)
    {
        int split = symbol.IndexOf('_', StringComparison.Ordinal);
        return split <= 0 || split == symbol.Length - 1
            ? Token("mi", symbol)
            : Script("msub", Token("mi", symbol[..split]), Words(symbol[(split + 1)..].Replace('_', ',')));
    }

    public static MathPiece Quantity(double siValue, Unit unit) => Number(ShownNumbers.Number(siValue / unit.SiFactor)).WithUnit(unit);

    public static MathPiece Join(IEnumerable<MathPiece> pieces)
    {
        MathPiece[] all = [.. pieces];
        return new MathPiece(string.Concat(all.Select(piece => piece.Markup)), all.Sum(piece => piece.Width));
    }

    public static MathPiece Fraction(MathPiece top, MathPiece bottom) =>
        new($"<mfrac>{top.Row()}{bottom.Row()}</mfrac>", Math.Max(top.Width, bottom.Width) + 0.3);

    public static MathPiece Script(string element, MathPiece body, MathPiece script) =>
        new($"<{element}>{body.Row()}{script.Row()}</{element}>", body.Width + (ScriptScale * script.Width));

    public MathPiece WithUnit(Unit unit) => unit.Symbol switch
    {
        "" => this,
        "°" => this + Words(unit.Symbol),

        // After a number, "1/m" would read as one more digit.
        "1/m" => this + Words("\u2009m⁻¹"),
        _ => this + Words("\u2009" + unit.Symbol),
    };

    public MathPiece Root() => new($"<msqrt>{Markup}</msqrt>", Width + 1);

    public MathPiece Between(string open, string close) => new($"<mrow><mo>{open}</mo>{Markup}<mo>{close}</mo></mrow>", Width + 1);

    public string ToElement() => $"<math>{Markup}</math>";

    private static MathPiece Token(string element, string text, string attributes = "") =>
        new($"<{element}{attributes}>{Reporting.Markup.Escape(text)}</{element}>", TextWidth.InEms(text));

    private string Row() => $"<mrow>{Markup}</mrow>";
}
