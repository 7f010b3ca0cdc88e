import { ApiError, post, remove } from "../core/api.js";
import { postsChanged } from "../core/counts.js";
import { go, link } from "../core/router.js";

/**
 * Starts a run in a container that is made for it. If the run is refused, no empty container is left behind.
 * @param {"datasets" | "audience_datasets"} route
 * @param {string} name
 * @param {(id: string) => Promise<unknown>} start
 * @returns {Promise<string>} the container's id
 */
export async function inNewContainer(route, name, start) {
    const { id } = await post(route, { name: [...name.trim()].slice(0, 255).join("") || "Untitled" });
    try {
        await start(id);
        return id;
    } catch (error) {
        // Without an answer, the run may have started.
        if (error instanceof ApiError && error.status >= 400 && error.status < 500) {
            await remove(`${route}/${id}`).catch(() => undefined);
        }
        throw error;
    }
}

/**
 * Starts a run in that dataset, or without one in a new one, and goes there.
 * @type {(datasetId: string, name: string, start: (id: string) => Promise<unknown>) => Promise<void>}
 */
export async function inDataset(datasetId, name, start) {
    const id = datasetId ? await start(datasetId).then(() => datasetId) : await inNewContainer("datasets", name, start);
    go(link(`datasets/${id}`));
    postsChanged();
}
