namespace RiverSeismic.Ground;

/// <summary>The marks that people write for a value that they do not have.</summary>
internal static class EmptyCell
{
    public static bool Is(string text) =>
        Spelling.Fold(text).Trim('-', '―', '—', '─', 'ー', '*', '/') is "" or "n/a" or "na" or "なし" or "無し" or "不明" or "未測定";
}
