@{
    RootModule           = 'module/PosTools.psm1'
    ModuleVersion        = '1.1.0'
    GUID                 = '7c0b6f0e-52a4-4d0b-9b57-3e1f6a8d41c9'
    Author               = 'The PosTools developers'
    Copyright            = 'Code: MIT. Models: CC BY-SA 4.0. See NOTICE.md.'
    Description          = 'Part-of-speech tagging with nothing to download. The code is MIT; the models are CC BY-SA 4.0 (see NOTICE.md).'
    PowerShellVersion    = '5.1'
    CompatiblePSEditions = 'Core', 'Desktop'
    FormatsToProcess     = 'module/PosTools.Format.ps1xml'
    TypesToProcess       = 'module/PosTools.Types.ps1xml'
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Convert-TagSet'
        'ConvertTo-PosHtml'
        'Export-PosCorpus'
        'Export-PosParser'
        'Export-PosTagger'
        'Get-PosEmission'
        'Get-PosExplanation'
        'Get-PosPhrase'
        'Get-PosRule'
        'Get-PosTag'
        'Get-PosTagSet'
        'Get-PosTagger'
        'Get-PosText'
        'Get-PosTransition'
        'Get-PosTree'
        'Get-PosTrellis'
        'Get-PosTriple'
        'Import-PosCorpus'
        'Import-PosParser'
        'Import-PosTagger'
        'Measure-PosAmbiguity'
        'Measure-PosTag'
        'Measure-TaggerAccuracy'
        'New-PosParser'
        'New-PosTagger'
        'Split-PosCorpus'
    )
    PrivateData          = @{ PSData = @{ Tags = 'nlp', 'part-of-speech', 'tagger', 'text' } }
}
