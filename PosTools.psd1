@{
    RootModule             = 'module/PosTools.psm1'
    ModuleVersion          = '1.2.0'
    GUID                   = '7c0b6f0e-52a4-4d0b-9b57-3e1f6a8d41c9'
    Author                 = 'The PosTools developers'
    CompanyName            = 'The PosTools developers'
    Copyright              = 'Code: MIT. Models: CC BY-SA 4.0. See NOTICE.md.'
    Description            = 'Part-of-speech tagging with nothing to download. The code is MIT; the models are CC BY-SA 4.0 (see NOTICE.md).'
    PowerShellVersion      = '5.1'
    DotNetFrameworkVersion = '4.7.2'
    CompatiblePSEditions   = 'Core', 'Desktop'
    FormatsToProcess       = 'module/PosTools.Format.ps1xml'
    TypesToProcess         = 'module/PosTools.Types.ps1xml'
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()
    CmdletsToExport        = @(
        'Convert-TagSet'
        'ConvertTo-PosHtml'
        'ConvertTo-PosSvg'
        'Export-PosCorpus'
        'Export-PosParser'
        'Export-PosTagger'
        'Get-PosEmission'
        'Get-PosExplanation'
        'Get-PosParseStep'
        'Get-PosPhrase'
        'Get-PosProblem'
        'Get-PosRule'
        'Get-PosRuleStep'
        'Get-PosTag'
        'Get-PosTagSet'
        'Get-PosTagger'
        'Get-PosText'
        'Get-PosTransition'
        'Get-PosTree'
        'Get-PosTrellis'
        'Get-PosTriple'
        'Group-PosMessage'
        'Import-PosCorpus'
        'Import-PosParser'
        'Import-PosTagger'
        'Measure-PosAmbiguity'
        'Measure-PosTag'
        'Measure-PosTerm'
        'Measure-TaggerAccuracy'
        'New-PosParser'
        'New-PosTagger'
        'Split-PosCorpus'
    )
    PrivateData            = @{
        PSData = @{
            Tags                     = 'nlp', 'part-of-speech', 'tagger', 'text', 'logs', 'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'
            LicenseUri               = 'https://licenses.nuget.org/MIT%20AND%20CC-BY-SA-4.0%20AND%20Apache-2.0%20AND%20BSD-2-Clause%20AND%20BSD-3-Clause'
            RequireLicenseAcceptance = $false
            ReleaseNotes             = 'Every cmdlet takes the same inputs, now with CSV and Excel files. Logs have real times, levels and origins, and can be compared with an earlier log. Text that cannot be read gives a warning. docs/installing.md lists what a script from 1.1 may notice.'
        }
    }
}
