// Checks the manifests against Kubernetes' schemas: each file, and with kubectl also what Kustomize makes of them.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { parseAllDocuments } from "yaml";

const require = createRequire(import.meta.url);
const folder = fileURLToPath(new URL(".", import.meta.url));

/**
 * The schemas allow unknown fields. A field that their validator never reads is one, so each is noted until it is read.
 *
 * @param {unknown} value
 * @param {string} path
 * @param {Set<string>} unread
 * @returns {unknown}
 */
function watched(value, path, unread) {
    if (typeof value !== "object" || value === null) {
        return value;
    }
    const fields = Object.entries(value).map(([name, inner]) => {
        unread.add(`${path}/${name}`);
        return [name, watched(inner, `${path}/${name}`, unread)];
    });
    return new Proxy(Array.isArray(value) ? fields.map((field) => field[1]) : Object.fromEntries(fields), {
        get(target, name) {
            unread.delete(`${path}/${String(name)}`);
            return target[name];
        },
    });
}

/**
 * @param {{apiVersion: string, kind: string, metadata: {name: string}}} manifest
 * @returns {string[]}
 */
function faultsOf(manifest) {
    const { apiVersion, kind } = manifest;
    const model = require(`kubernetes-models/${apiVersion}/${kind}`)[kind];
    /** @type {Set<string>} */
    const unread = new Set();
    try {
        model.prototype.validate.call(watched(manifest, "", unread));
    } catch (invalid) {
        return [`${kind} ${manifest.metadata.name}: ${invalid}`];
    }
    return [...unread].map((path) => `${kind} ${manifest.metadata.name}: unknown field ${path}`);
}

/** @returns {string} nothing where kubectl is not installed */
function built() {
    const copy = mkdtempSync(join(tmpdir(), "earshot-deploy-"));
    try {
        cpSync(folder, copy, { recursive: true });
        spawnSync(join(folder, "../scripts/new-secrets"), [join(copy, "secrets.env")]);
        const kustomize = spawnSync("kubectl", ["kustomize", copy], { encoding: "utf8" });
        if (kustomize.status) {
            throw new Error(kustomize.stderr);
        }
        return kustomize.stdout ?? "";
    } finally {
        rmSync(copy, { recursive: true });
    }
}

const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".yaml") && !name.endsWith("kustomization.yaml"))
    .map((name) => readFileSync(join(folder, name), "utf8"));
const whole = built();
const manifests = [...files, whole].flatMap((text) => parseAllDocuments(text).map((document) => document.toJS()));
const faults = manifests.flatMap(faultsOf);
faults.forEach((fault) => console.error(fault));
console.log(`Checked ${manifests.length} manifests${whole ? "" : ", but not Kustomize's build, which needs kubectl"}.`);
process.exitCode = faults.length === 0 ? 0 : 1;
