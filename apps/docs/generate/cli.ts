/** The commands and their flags, from the program that parses them. */
import { createProgram } from "../../cli/src/program.js";
import { code, sentence, table } from "./markdown.js";

type Command = ReturnType<typeof createProgram>["commands"][number];
type Option = Command["options"][number];

const program = createProgram();
const help = program.createHelp();

/** The groups of flags that several commands take alike. They are listed once. */
const SHARED = ["Target", "Goal", "Input"];
const isIn = (group: string, option: Option): boolean => option.helpGroupHeading === `${group}:`;

function describe({ description, argChoices, defaultValue, mandatory }: Option): string {
  const parts = [
    description.replace(/^\((.*)\)$/, "$1").replace(/(?<=\s)--?[a-z][a-z-]*/g, code),
    argChoices ? `one of ${argChoices.map(code).join(", ")}` : "",
    defaultValue === undefined ? "" : `default: ${code(`${defaultValue}`)}`,
    mandatory ? "required" : "",
  ];
  return parts.filter(Boolean).map(sentence).join(". ");
}

const rowOf = (option: Option): string[] => [code(option.flags), describe(option)];

function commandSection(command: Command): string {
  const { options, registeredArguments } = command;
  const groups = SHARED.filter((group) => options.some((option) => isIn(group, option)));
  const own = options.filter((option) => !groups.some((group) => isIn(group, option)));
  const links = groups.map((group) => `[${group.toLowerCase()} flags](#${group.toLowerCase()}-flags)`);
  const argumentRows = registeredArguments.map((each) => [code(each.name()), sentence(each.description)]);
  return [
    `## ${command.name()}`,
    code(help.commandUsage(command)),
    sentence(command.description()).replace(/\.?$/, "."),
    table([["Argument or flag", "Meaning"], ...argumentRows, ...own.map(rowOf)]),
    links.length > 0 ? `It also takes the ${links.join(" and the ")}.` : "",
  ].join("\n\n");
}

function groupSection(group: string): string {
  const options = program.commands.flatMap((command) => command.options).filter((option) => isIn(group, option));
  const rows = new Map(options.map((option) => [option.flags, rowOf(option)]));
  return `## ${group} flags\n\n${table([["Flag", "Meaning"], ...rows.values()])}`;
}

export function cliReference(): string {
  return [...program.commands.map(commandSection), ...SHARED.map(groupSection)].join("\n\n");
}
