# Writes the least .xlsx file that holds these sheets, each a list of rows of text.
function New-Workbook([string] $Path, [Collections.IDictionary] $Sheets) {
    $main = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
    $relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
    $package = 'http://schemas.openxmlformats.org/package/2006/relationships'
    $parts = @{ '_rels/.rels' = "<Relationships xmlns='$package'><Relationship Id='r' Type='$relations/officeDocument' Target='xl/workbook.xml'/></Relationships>" }
    $number = 0
    $listed = $related = ''
    foreach ($name in $Sheets.Keys) {
        $number++
        $rows = foreach ($row in $Sheets[$name]) {
            $cells = $row | ForEach-Object { "<c t='inlineStr'><is><t>$([Security.SecurityElement]::Escape($_))</t></is></c>" }
            "<row>$cells</row>"
        }
        $parts["xl/worksheets/$number.xml"] = "<worksheet xmlns='$main'><sheetData>$rows</sheetData></worksheet>"
        $listed += "<sheet name='$name' sheetId='$number' r:id='r$number'/>"
        $related += "<Relationship Id='r$number' Type='$relations/worksheet' Target='worksheets/$number.xml'/>"
    }
    $parts['xl/workbook.xml'] = "<workbook xmlns='$main' xmlns:r='$relations'><sheets>$listed</sheets></workbook>"
    $parts['xl/_rels/workbook.xml.rels'] = "<Relationships xmlns='$package'>$related</Relationships>"

    $zip = [IO.Compression.ZipFile]::Open($Path, 'Create')
    foreach ($part in $parts.Keys) {
        $writer = [IO.StreamWriter]::new($zip.CreateEntry($part).Open())
        $writer.Write($parts[$part])
        $writer.Dispose()
    }
    $zip.Dispose()
}
