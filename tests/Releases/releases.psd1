# The releases that every later build is held to. Each has a record in this folder, and a program in tests/Apps.
@{
    Releases = @(
        @{
            Version  = '1.0.0'
            Commit   = '92ee2e3bf733332132583531fd0e1a605814ac4d'
            App      = 'Released'
            Packages = 'PosTools', 'PosTools.Interactive'
        }
        @{
            Version  = '1.1.0'
            Commit   = 'ab06eb43eeccfca256cef48c700d6f382afaff50'
            App      = 'Released1.1'
            Packages = 'PosTools.Models', 'PosTools', 'PosTools.Documents', 'PosTools.Interactive'
        }
    )

    # Abbreviations that a newer parameter has taken and no alias can win back, because they spell its whole name or
    # belonged to one of PowerShell's common parameters. Wildcards are allowed.
    Taken    = @(
        # The cmdlet itself reads -Tags as -TagSet when there is no script block.
        'New-PosTagger -TagS'

        # These meant -ProgressAction, until every cmdlet that reads text got -Property.
        'Get-PosPhrase -Pr'
        'Get-PosPhrase -Pro'
        'Get-PosTree -Pr'
        'Get-PosTree -Pro'
        'Get-PosTriple -Pr'
        'Get-PosTriple -Pro'
        'Measure-PosTag -Pr'
        'Measure-PosTag -Pro'
    )
}
