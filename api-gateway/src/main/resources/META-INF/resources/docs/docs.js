/** @typedef {{ SwaggerUIBundle: (options: Record<string, unknown>) => unknown }} SwaggerGlobals */

const { SwaggerUIBundle } = /** @type {SwaggerGlobals} */ (/** @type {unknown} */ (globalThis));

SwaggerUIBundle({
    url: "/openapi.json",
    dom_id: "#reference",
    deepLinking: true,
    tryItOutEnabled: true,
    // The default would send the document's address to an outside validator.
    validatorUrl: null,
});
