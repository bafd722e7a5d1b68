using System.CommandLine;
using System.Globalization;
using System.Text;
using SurveyLedger.Cli;
using SurveyLedger.Cli.Backup;
using SurveyLedger.Cli.Commands;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var root = new Command("surveyledger", "Surveys and certificates of vessels under QCVN 03, 72, 81 and 95.")
{
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
    DemoCommand.Create(),
    ServeCommand.Create(),
    DueCommand.Create(),
    ImportCommand.Create(),
    CalcCommand.Create(),
    CheckCommand.Create(),
    ReferenceCommand.Create(),
    BackupCommands.Backup(),
    BackupCommands.Restore(),
    DatabaseCommands.Create(),
    AdminCommand.Create(),
    AuditCommands.Create(),
    CodegenCommand.Create(),
};
return await Exits.RunAsync(root, args);
