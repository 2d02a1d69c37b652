import { createInstance, InputError, type ServiceInput } from "@filterplan/model";

type Node = Partial<ServiceInput> & { readonly id: string; readonly after: readonly string[] };

/**
 * The ancestors of each node. The map lists the nodes as they were given, except that ancestors come first.
 * @throws {@link InputError}, placed under `path`, for whatever would be wrong with the nodes as services.
 */
export function ancestorsOf(nodes: readonly Node[], path: readonly string[]): Map<string, Set<string>> {
  checkAsServices(nodes, path);
  const afterOf = new Map(nodes.map(({ id, after }) => [id, after]));
  const ancestors = new Map<string, Set<string>>();
  const visit = (id: string): Set<string> => {
    const found = ancestors.get(id) ?? new Set(afterOf.get(id)?.flatMap((other) => [other, ...visit(other)]));
    ancestors.set(id, found);
    return found;
  };
  for (const { id } of nodes) visit(id);
  return ancestors;
}

function checkAsServices(nodes: readonly Node[], path: readonly string[]): void {
  try {
    const services = nodes.map(({ cost = 1, selectivity = 1, ...rest }) => ({ cost, selectivity, ...rest }));
    createInstance({ services });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.issues.map((issue) => ({ ...issue, path: [...path, ...issue.path.slice(1)] })));
  }
}
