openapi: 3.1.0
info:
  title: Earshot
  version: "1"
  description: |
    Earshot collects public posts on a topic, scores them, and profiles the people who wrote them.

    **A first result, with no platform key and no network.** Press *Authorize* and enter the API key that
    `./earshot up` showed on its first start. Then send these examples, carrying the ids from one to the next:

    1. `POST /v1/datasets` makes a dataset.
    2. `POST /v1/datasets/{dataset_id}/runs` fills it from `sample`, a set of invented posts on coffee.
    3. `GET /v1/datasets/{dataset_id}/runs/{run_id}` with `wait=30` answers when the run has ended.
    4. `POST /v1/mentions` lists the posts.
    5. `POST /v1/audience_datasets`, a run in it, and `POST /v1/audience_profiles` do the same for people.

    In a request, null is the same as leaving a field out, and unknown fields are ignored. In an answer, every field
    is present, and null where nothing is known. Lengths count Unicode code points. `docs/api.md` in the repository
    explains paging, limits, credits and how each figure is worked out.
servers:
  - url: /
security:
  - ApiKey: []
  - UserToken: []
tags:
  - name: Datasets
    description: A dataset gathers the posts that its runs collect.
  - name: Dataset runs
    description: Searches, imports and backfills, which work in the background.
  - name: Mentions
    description: The collected posts, with their counts, analyses and comments.
  - name: Patterns
    description: The themes of a dataset.
  - name: Audience datasets
    description: An audience dataset gathers the profiles that its runs make.
  - name: Audience runs
    description: Background work that profiles the authors and commenters of a dataset.
  - name: Audience profiles
    description: The profiled people.
  - name: Assistant
    description: Questions in plain words, answered with citations. A chat belongs to the user who signed in.
  - name: Account
    description: The account that the key belongs to, with its credits, keys, users and erasures.
  - name: Administration
    description: For the operator, with the token from the file `admin-token` in the data folder.
  - name: Status
    description: Whether Earshot is ready.

paths:
  /v1/datasets:
    post:
      tags: [Datasets]
      operationId: createDataset
      summary: Create a dataset
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewContainer"}
            example: {name: Cold brew}
      responses:
        "201":
          description: The new dataset, which is empty.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/CreatedContainerReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}
    get:
      tags: [Datasets]
      operationId: listDatasets
      summary: List datasets
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of datasets, by time of creation.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DatasetPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/datasets/{dataset_id}:
    parameters:
      - $ref: "#/components/parameters/DatasetId"
    get:
      tags: [Datasets]
      operationId: getDataset
      summary: Read a dataset
      responses:
        "200":
          description: The dataset.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DatasetReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}
    patch:
      tags: [Datasets]
      operationId: updateDataset
      summary: Rename a dataset
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ContainerUpdate"}
            example: {name: Cold brew at home}
      responses:
        "200":
          description: The dataset as it now is.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DatasetReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}
    delete:
      tags: [Datasets]
      operationId: deleteDataset
      summary: Delete a dataset
      description: >-
        Stops its runs and hides it at once. Posts that no other dataset holds are then purged. Profiles that were made
        from it stay.
      responses:
        "204":
          description: The dataset is deleted.
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/datasets/{dataset_id}/runs:
    parameters:
      - $ref: "#/components/parameters/DatasetId"
    post:
      tags: [Dataset runs]
      operationId: startSearch
      summary: Start a search
      description: >-
        Collects posts by words or by address. It holds `count` credits, and costs one for each post that it stores.
        A source that is not set up does not refuse the request: the run's report calls it `unavailable`.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewSearch"}
            examples:
              sample:
                summary: Search the sample, with analysis
                value:
                  search_query: {type: prompt, sources: [sample], search_query: cold brew}
                  count: 100
                  content_analysis_actions: [sentiment, emotions]
              narrowed:
                summary: Search the sample within dates, without comments
                value:
                  search_query: {type: prompt, sources: [sample], search_query: cold brew}
                  date_range: {from: "2026-09-01", to: "2026-11-30"}
                  language: en
                  num_comments_per_post: 0
              address:
                summary: Search within a subreddit (needs Reddit credentials or imported posts)
                value:
                  search_query:
                    type: url
                    source_urls:
                      - {source: reddit, url: "https://www.reddit.com/r/Coffee", text: cold brew}
                  count: 50
      responses:
        "202":
          description: The run is accepted, and is `pending`.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AcceptedDatasetRunReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "402":
          description: "`insufficient_credits_dataset_run`: the account has fewer free credits than `count`."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422":
          description: |
            | Code | Cause |
            |---|---|
            | `unsupported_search_type` | `search_query.type` is neither `prompt` nor `url` |
            | `too_many_target_urls` | `source_urls` has more than 100 entries |
            | `invalid_scraping_target_url` | An address is not that of a post, a profile or a community on its source |
            | `duplicate_target_url` | Two entries point at the same thing, however they are spelled |
            | `text_search_unavailable` | An entry that is not Reddit's has a `text` |
            | `date_filter_unavailable` | `date_range` has no start, or starts before the account's window |
            | `unprocessable_entity` | Any other fault; `detail.errors` names its place |
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/TooManyRuns"}
        default: {$ref: "#/components/responses/OtherError"}
    get:
      tags: [Dataset runs]
      operationId: listDatasetRuns
      summary: List a dataset's runs
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of searches and imports, by time of creation.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DatasetRunPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/datasets/{dataset_id}/runs/{run_id}:
    parameters:
      - $ref: "#/components/parameters/DatasetId"
      - $ref: "#/components/parameters/RunId"
    get:
      tags: [Dataset runs]
      operationId: getDatasetRun
      summary: Read a run, or wait for its end
      parameters:
        - $ref: "#/components/parameters/Wait"
      responses:
        "200":
          description: The run, which may be unfinished even after a wait.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DatasetRunReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`dataset_not_found`, or `dataset_run_not_found` when the dataset has no such run."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/datasets/{dataset_id}/runs/{run_id}/cancel:
    parameters:
      - $ref: "#/components/parameters/DatasetId"
      - $ref: "#/components/parameters/RunId"
    post:
      tags: [Dataset runs]
      operationId: cancelDatasetRun
      summary: Cancel a run
      description: >-
        It keeps what it has stored, and is charged for that. No worker need be alive.
      responses:
        "200":
          description: "The run, now `failed` with `cancelled: true`."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DatasetRunReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`dataset_not_found` or `dataset_run_not_found`."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "409": {$ref: "#/components/responses/RunAlreadyFinished"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/datasets/{dataset_id}/imports:
    parameters:
      - $ref: "#/components/parameters/DatasetId"
    post:
      tags: [Dataset runs]
      operationId: startImport
      summary: Import files
      description: >-
        Starts a run that reads export files and tables. Format, encoding and compression (gzip, zstd, xz, bzip2, zip) are
        detected from the content. It costs no credits, unless `engine` is `llm`.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
        - name: content_analysis_actions
          in: query
          description: The analyses to make of each post, separated by commas. None by default.
          explode: false
          schema:
            type: array
            items: {$ref: "#/components/schemas/AnalysisAction"}
          example: [sentiment, emotions]
        - name: engine
          in: query
          schema: {$ref: "#/components/schemas/Engine"}
        - name: max_llm_posts
          in: query
          description: >-
            With `engine=llm`, how many posts it may analyse; the rest get local results. Half a credit is held for each. By
            default one for every 4 bytes of the upload, and 10,000 at most.
          schema: {type: integer, minimum: 1}
        - name: format
          in: query
          description: >-
            Detected from the content by default. `pushshift` covers Arctic Shift too, and `rss` covers Atom. `csv`, `xlsx`
            and `json` are any table with a text column.
          schema: {type: string, enum: [pushshift, zeeschuimer, apify, ytdlp, 4cat, rss, earshot, csv, xlsx, json]}
        - name: encoding
          in: query
          description: Of text files without a byte-order mark, such as `windows-1250`. Detected by default.
          schema: {type: string}
        - name: source
          in: query
          description: For the rows of a table that name none.
          schema:
            type: string
            enum: [reddit, tiktok, youtube, instagram, linkedin, x, bluesky, mastodon, hackernews, lemmy, rss, other]
            default: other
        - name: columns
          in: query
          description: >-
            The columns of a table whose names are not recognised, such as `text:Body,created_at:Posted`. The fields are
            `id`, `text`, `title`, `author`, `created_at`, `time`, `url`, `likes`, `comments`, `shares`, `views`,
            `language`, `source` and `retrieved_at`.
          schema: {type: string}
        - name: time_zone
          in: query
          description: For the times in a table that name none, such as `Europe/Paris`.
          schema: {type: string, default: UTC}
        - name: date_order
          in: query
          description: >-
            Whether `03/04/2026` has its day or its month first. By default the table's other dates must prove it, or the
            run fails.
          schema: {type: string, enum: [dmy, mdy]}
        - name: embed
          in: query
          description: Whether the posts can be searched by meaning. Without it an import is many times faster.
          schema: {type: boolean, default: true}
      requestBody:
        required: true
        description: Up to 2 GiB in all. A body of any type but `multipart/form-data` is read as one file.
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file:
                  description: One part for each file, with a file name.
                  type: array
                  minItems: 1
                  maxItems: 100
                  items: {type: string, format: binary}
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        "202":
          description: The files are stored and the run is `pending`. Faults in their content show in the run.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AcceptedDatasetRunReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "402":
          description: "`insufficient_credits_dataset_run`: with `engine` as `llm`, the account cannot hold what the run may cost."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "413":
          description: "`payload_too_large`: the upload is over 2 GiB."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "422":
          description: "`unprocessable_entity`, or `llm_not_configured` when `engine` is `llm` and there is none."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/TooManyRuns"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/datasets/{dataset_id}/backfills:
    parameters:
      - $ref: "#/components/parameters/DatasetId"
    post:
      tags: [Dataset runs]
      operationId: startBackfill
      summary: Analyse the stored posts again
      description: Starts a run that analyses and embeds the dataset's mentions, and collects nothing.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewBackfill"}
            example: {content_analysis_actions: [content_topics, mentioned_brands, intent]}
      responses:
        "202":
          description: The run is `pending`.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AcceptedDatasetRunReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "402":
          description: "`insufficient_credits_dataset_run`: with `engine` as `llm`, the account cannot hold what the run may cost."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422":
          description: "`unprocessable_entity`, or `llm_not_configured` when `engine` is `llm` and there is none."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/TooManyRuns"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/mentions:
    post:
      tags: [Mentions]
      operationId: listMentions
      summary: List, filter and sort mentions
      description: A post is listed once, however many of the datasets hold it.
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MentionQuery"}
            examples:
              popular:
                summary: The most liked
                value: {sort: likes, limit: 5}
              complaints:
                summary: The most negative on cold brew
                value:
                  filters:
                    - - {type: keyword, operator: is, value: cold brew}
                      - {type: sentiment, values: [negative]}
                  sort: sentiment_score
                  order: asc
                  include_comments: false
              either:
                summary: Over 100 likes, or posted in November
                value:
                  filters:
                    - - {type: metric_change, metric: likes, operator: {type: greater_than, value: 100}}
                    - - {type: date_range, from: "2026-11-01", to: "2026-11-30", time_zone: Europe/Paris}
              named:
                summary: One post
                value:
                  post_refs:
                    - {source: sample, id: sample-001}
      responses:
        "200":
          description: A page of mentions.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/MentionPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/mentions/stats:
    post:
      tags: [Mentions]
      operationId: countMentions
      summary: Count mentions in groups
      description: Periods come in order of time, and other groups from the largest.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MentionStatsQuery"}
            example: {group_by: week, time_zone: Europe/Paris}
      responses:
        "200":
          description: The groups. One with nothing in it is left out.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/MentionStatsReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/mentions/export:
    post:
      tags: [Mentions]
      operationId: exportMentions
      summary: Export mentions as a file
      description: >-
        Streams all that the list would give. The default sort is `date`, also with `q`. Only NDJSON has comments.
        `limit` and `cursor` are checked and not used. An account may have four exports under way; one more gets 429.
      requestBody:
        content:
          application/json:
            schema:
              allOf:
                - $ref: "#/components/schemas/MentionQuery"
                - $ref: "#/components/schemas/ExportOptions"
            example: {format: csv, pseudonymise: true}
      responses:
        "200": {$ref: "#/components/responses/Export"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/pattern_detections:
    post:
      tags: [Patterns]
      operationId: detectPatterns
      summary: Start finding a dataset's themes
      description: It costs no credits, and is not listed among the dataset's runs.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewDetection"}
      responses:
        "202":
          description: The detection is `pending`.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DetectionReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422":
          description: "`unprocessable_entity`, or `too_few_mentions` for a dataset with fewer than 4."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/TooManyRuns"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/pattern_detections/{run_id}:
    parameters:
      - $ref: "#/components/parameters/RunId"
    get:
      tags: [Patterns]
      operationId: getPatternDetection
      summary: Read a detection, or wait for its end
      parameters:
        - $ref: "#/components/parameters/Wait"
      responses:
        "200":
          description: The detection, which may be unfinished even after a wait.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DetectionReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`pattern_detection_not_found`, also once its dataset is deleted."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/pattern_detections/{run_id}/cancel:
    parameters:
      - $ref: "#/components/parameters/RunId"
    post:
      tags: [Patterns]
      operationId: cancelPatternDetection
      summary: Cancel a run
      description: >-
        It keeps what it has stored, and is charged for that. No worker need be alive.
      responses:
        "200":
          description: "The run, now `failed` with `cancelled: true`."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DetectionReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`pattern_detection_not_found`."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "409": {$ref: "#/components/responses/RunAlreadyFinished"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/datasets/{dataset_id}/patterns:
    parameters:
      - $ref: "#/components/parameters/DatasetId"
    get:
      tags: [Patterns]
      operationId: listPatterns
      summary: List a dataset's patterns
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of patterns, by the time at which they were found.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/PatternPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/DatasetNotFound"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/patterns/{pattern_id}:
    parameters:
      - {name: pattern_id, in: path, required: true, schema: {type: string}}
    get:
      tags: [Patterns]
      operationId: getPattern
      summary: Read the themes that a detection found
      responses:
        "200":
          description: The pattern.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/PatternReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`pattern_not_found`, also once its dataset is deleted."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/audience_datasets:
    post:
      tags: [Audience datasets]
      operationId: createAudienceDataset
      summary: Create an audience dataset
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewContainer"}
            example: {name: Cold brew drinkers}
      responses:
        "201":
          description: The new audience dataset, which is empty.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/CreatedContainerReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}
    get:
      tags: [Audience datasets]
      operationId: listAudienceDatasets
      summary: List audience datasets
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of audience datasets, by time of creation.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AudienceDatasetPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/audience_datasets/{audience_dataset_id}:
    parameters:
      - $ref: "#/components/parameters/AudienceDatasetId"
    get:
      tags: [Audience datasets]
      operationId: getAudienceDataset
      summary: Read an audience dataset
      responses:
        "200":
          description: The audience dataset.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AudienceDatasetReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/AudienceDatasetNotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}
    patch:
      tags: [Audience datasets]
      operationId: updateAudienceDataset
      summary: Rename an audience dataset
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ContainerUpdate"}
            example: {name: Home brewers}
      responses:
        "200":
          description: The audience dataset as it now is.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AudienceDatasetReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/AudienceDatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}
    delete:
      tags: [Audience datasets]
      operationId: deleteAudienceDataset
      summary: Delete an audience dataset
      description: Stops its run, and hides it with its runs and profiles.
      responses:
        "204":
          description: The audience dataset is deleted.
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/AudienceDatasetNotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/audience_datasets/{audience_dataset_id}/runs:
    parameters:
      - $ref: "#/components/parameters/AudienceDatasetId"
    post:
      tags: [Audience runs]
      operationId: startAudienceRun
      summary: Start an audience run
      description: >-
        Profiles the authors and commenters of a dataset's newest 2,000 posts. It holds three credits for each profile
        asked for, and costs three for each that it stores. In the example, put in your own dataset's id.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewAudienceRun"}
            example: {source_dataset_id: YOUR_DATASET_ID, total_profile_count: 25}
      responses:
        "202":
          description: The run is accepted, and is `pending`.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AcceptedAudienceRunReply"}
        "400":
          description: "`source_dataset_has_no_completed_run`: no run of the source dataset has completed."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "402":
          description: "`insufficient_credits_audience_dataset_run`: the account has too few free credits."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "404":
          description: "`audience_dataset_not_found`, or `dataset_not_found` for the source dataset."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "409":
          description: "`audience_dataset_run_already_in_flight`: this audience dataset has an unfinished run."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooManyRuns"}
        default: {$ref: "#/components/responses/OtherError"}
    get:
      tags: [Audience runs]
      operationId: listAudienceRuns
      summary: List an audience dataset's runs
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of runs, by time of creation.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AudienceRunPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/AudienceDatasetNotFound"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/audience_datasets/{audience_dataset_id}/runs/{run_id}:
    parameters:
      - $ref: "#/components/parameters/AudienceDatasetId"
      - $ref: "#/components/parameters/RunId"
    get:
      tags: [Audience runs]
      operationId: getAudienceRun
      summary: Read an audience run, or wait for its end
      parameters:
        - $ref: "#/components/parameters/Wait"
      responses:
        "200":
          description: The run, which may be unfinished even after a wait.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AudienceRunReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`audience_dataset_not_found`, or `audience_dataset_run_not_found` when it has no such run."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/audience_datasets/{audience_dataset_id}/runs/{run_id}/cancel:
    parameters:
      - $ref: "#/components/parameters/AudienceDatasetId"
      - $ref: "#/components/parameters/RunId"
    post:
      tags: [Audience runs]
      operationId: cancelAudienceRun
      summary: Cancel a run
      description: >-
        It keeps what it has stored, and is charged for that. No worker need be alive.
      responses:
        "200":
          description: "The run, now `failed` with `cancelled: true`."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AudienceRunReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`audience_dataset_not_found` or `audience_dataset_run_not_found`."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "409": {$ref: "#/components/responses/RunAlreadyFinished"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/audience_profiles:
    post:
      tags: [Audience profiles]
      operationId: listAudienceProfiles
      summary: List, filter and sort profiles
      description: A person is listed once, from the newest run that has them. Filters test that profile alone.
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProfileQuery"}
            examples:
              active:
                summary: Those who write most
                value: {sort: content_count, limit: 5}
              engaging:
                summary: Sample authors with an engagement rate over 2%
                value:
                  filters:
                    - - {type: source, values: [sample]}
                      - {type: engagement_rate, operator: {type: greater_than, value: 0.02}}
                  sort: engagement_rate
      responses:
        "200":
          description: A page of profiles.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ProfilePage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/AudienceDatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/audience_profiles/stats:
    post:
      tags: [Audience profiles]
      operationId: countProfiles
      summary: Count profiles in groups
      description: The largest group comes first.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProfileStatsQuery"}
            example: {group_by: tier}
      responses:
        "200":
          description: The groups. One with nothing in it is left out.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ProfileStatsReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/AudienceDatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/audience_profiles/export:
    post:
      tags: [Audience profiles]
      operationId: exportProfiles
      summary: Export profiles as a file
      description: >-
        Streams all that the list would give.
        `limit` and `cursor` are checked and not used. An account may have four exports under way; one more gets 429.
      requestBody:
        content:
          application/json:
            schema:
              allOf:
                - $ref: "#/components/schemas/ProfileQuery"
                - $ref: "#/components/schemas/ExportOptions"
            example: {format: csv, pseudonymise: true}
      responses:
        "200": {$ref: "#/components/responses/Export"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/AudienceDatasetNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/ask:
    post:
      tags: [Assistant]
      operationId: ask
      summary: Ask the assistant
      description: >-
        With an LLM, a turn costs 15 credits, may start runs, and takes up to ten minutes. Without one it is a free briefing
        on what the account has collected.
      security:
        - UserToken: []
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewPrompt"}
            example: {message: "What do people dislike about cold brew?"}
      responses:
        "200":
          description: The answer, whose citations and quotations have been checked.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AnswerReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "402":
          description: "`insufficient_credits_assistant_turn`"
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "403": {$ref: "#/components/responses/NeedsUser"}
        "404":
          description: "`not_found`: the chat is unknown or another user's."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/chats:
    get:
      tags: [Assistant]
      operationId: listChats
      summary: List the user's chats
      security:
        - UserToken: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of chats, by the time at which they began.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ChatPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsUser"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/chats/{chat_id}:
    parameters:
      - $ref: "#/components/parameters/ChatId"
    delete:
      tags: [Assistant]
      operationId: deleteChat
      summary: Delete a chat
      security:
        - UserToken: []
      responses:
        "204":
          description: The chat and its messages are gone. What it collected stays.
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsUser"}
        "404":
          description: "`not_found`: the chat is unknown or another user's."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/chats/{chat_id}/messages:
    parameters:
      - $ref: "#/components/parameters/ChatId"
    get:
      tags: [Assistant]
      operationId: listMessages
      summary: List a chat's messages
      security:
        - UserToken: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of prompts and answers.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/MessagePage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsUser"}
        "404":
          description: "`not_found`: the chat is unknown or another user's."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/research_previews/{preview_id}:
    parameters:
      - $ref: "#/components/parameters/PreviewId"
    get:
      tags: [Assistant]
      operationId: getPreview
      summary: Read a preview
      responses:
        "200":
          description: The posts that the assistant fetched to try a query, as they were then.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/PreviewReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`research_preview_not_found`: it is unknown or another account's."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}
    delete:
      tags: [Assistant]
      operationId: deletePreview
      summary: Delete a preview
      responses:
        "204":
          description: The preview and its posts are gone.
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`research_preview_not_found`: it is unknown or another account's."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/sources:
    get:
      tags: [Dataset runs]
      operationId: listSources
      summary: List the sources, and what each needs
      description: It goes by the settings and the account's imports, and calls no platform.
      responses:
        "200":
          description: Every source, each with its providers in order of preference.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/SourcesReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/me:
    get:
      tags: [Account]
      operationId: getMe
      summary: Read the account and its credits
      responses:
        "200":
          description: The account that the key belongs to.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/MeReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/me/password:
    post:
      tags: [Account]
      operationId: changePassword
      summary: Change your password
      security:
        - UserToken: []
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PasswordChange"}
      responses:
        "204":
          description: It is changed, and the user's other connections have ended.
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsUser"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/me/usage_history:
    get:
      tags: [Account]
      operationId: listCharges
      summary: List charges
      description: A charge appears shortly after its run ends. A run that cost nothing has none.
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of charges, by the time at which their runs ended.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ChargePage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/sign_in:
    post:
      tags: [Account]
      operationId: signIn
      summary: Sign in as a user
      description: >-
        Send the access token as `Authorization: Bearer`. Renew it at `/mcp/oauth/token`, with `client_id=earshot`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Credentials"}
            example: {email: admin@localhost, password: YOUR_PASSWORD}
      responses:
        "200":
          description: The tokens.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/TokensReply"}
        "401":
          description: "`invalid_credentials`"
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429":
          description: "`too_many_requests`: too many attempts have failed. `Retry-After` says how long to wait."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/connections:
    get:
      tags: [Account]
      operationId: listConnections
      summary: List the user's sign-ins and connected apps
      security:
        - UserToken: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of connections.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ConnectionPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsUser"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/connections/{connection_id}:
    parameters:
      - $ref: "#/components/parameters/ConnectionId"
    delete:
      tags: [Account]
      operationId: endConnection
      summary: End a connection
      security:
        - UserToken: []
      responses:
        "204":
          description: Its tokens fail from their next use.
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsUser"}
        "404":
          description: "`connection_not_found`: it is unknown, ended or another user's."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/erasures:
    post:
      tags: [Account]
      operationId: erasePerson
      summary: Erase a person from the account
      description: >-
        Their posts, comments and profiles go within a minute, and no later run, import or replay brings them back.
        It cannot be undone. Backups, exports and other people's quotations are not covered.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewErasure"}
            example: {source: reddit, username: somebody}
      responses:
        "202":
          description: The erasure is recorded, whether or not the account has anything of theirs.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ErasureReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/keys:
    post:
      tags: [Account]
      operationId: createOwnKey
      summary: Issue another key
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewKey"}
            example: {name: Reporting}
      responses:
        "201":
          description: The key, which is shown only here.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/IssuedKeyReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsAdministrator"}
        "409":
          description: "`too_many_keys`: the account has 20."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}
    get:
      tags: [Account]
      operationId: listOwnKeys
      summary: List the account's live keys
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of keys.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/KeyPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsAdministrator"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/keys/{key_id}:
    parameters:
      - $ref: "#/components/parameters/KeyId"
    delete:
      tags: [Account]
      operationId: revokeOwnKey
      summary: Revoke a key
      responses:
        "204":
          description: The key is revoked, and its next call fails. It may be the one that made this call.
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsAdministrator"}
        "404":
          description: "`key_not_found`: it is unknown, revoked or another account's."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/users:
    post:
      tags: [Account]
      operationId: createUser
      summary: Add a user
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewUser"}
            example: {email: ann@example.com, password: a long passphrase}
      responses:
        "201":
          description: The new user.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/UserReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsAdministrator"}
        "409":
          description: "`email_already_used`: an address names one user in the whole installation."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}
    get:
      tags: [Account]
      operationId: listUsers
      summary: List the account's users
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of users.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/UserPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsAdministrator"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/users/{user_id}:
    parameters:
      - $ref: "#/components/parameters/UserId"
    delete:
      tags: [Account]
      operationId: removeUser
      summary: Remove a user
      responses:
        "204":
          description: The user is removed.
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsAdministrator"}
        "404":
          description: "`user_not_found`: they are unknown or another account's."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /v1/users/{user_id}/password:
    parameters:
      - $ref: "#/components/parameters/UserId"
    post:
      tags: [Account]
      operationId: resetPassword
      summary: Give a user a new password
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewPassword"}
      responses:
        "204":
          description: It is changed, and the user's connections have ended, but for the caller's own.
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/NeedsAdministrator"}
        "404":
          description: "`user_not_found`: they are unknown or another account's."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/RateLimited"}
        default: {$ref: "#/components/responses/OtherError"}

  /admin/v1/accounts:
    post:
      tags: [Administration]
      operationId: createAccount
      summary: Open an account
      security:
        - AdminToken: []
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewAccount"}
            example: {name: Research, credits: 5000}
      responses:
        "201":
          description: The account's id and its first key, which is shown only here.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/OpenedAccountReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "409":
          description: "`email_already_used`: a user of any account has this e-mail address."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        default: {$ref: "#/components/responses/OtherError"}
    get:
      tags: [Administration]
      operationId: listAccounts
      summary: List accounts
      security:
        - AdminToken: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Order"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of accounts, by time of creation.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AccountPage"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "422": {$ref: "#/components/responses/Invalid"}
        default: {$ref: "#/components/responses/OtherError"}

  /admin/v1/accounts/{account_id}/credits:
    parameters:
      - $ref: "#/components/parameters/AccountId"
    post:
      tags: [Administration]
      operationId: addCredits
      summary: Add credits to a metered account
      security:
        - AdminToken: []
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreditGrant"}
            example: {amount: 1000}
      responses:
        "200":
          description: The account with its new total.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AccountReply"}
        "400":
          description: "`bad_request`: the account is unmetered, or its total would pass 10^12 credits."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/AccountNotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        default: {$ref: "#/components/responses/OtherError"}

  /admin/v1/accounts/{account_id}/keys:
    parameters:
      - $ref: "#/components/parameters/AccountId"
    post:
      tags: [Administration]
      operationId: createKey
      summary: Issue another key
      security:
        - AdminToken: []
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "201":
          description: The key, which is shown only here.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/IssuedKeyReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/AccountNotFound"}
        default: {$ref: "#/components/responses/OtherError"}

  /admin/v1/keys/{key_id}:
    parameters:
      - $ref: "#/components/parameters/KeyId"
    delete:
      tags: [Administration]
      operationId: revokeKey
      summary: Revoke a key
      security:
        - AdminToken: []
      responses:
        "204":
          description: The key is revoked, and its next call fails.
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`key_not_found`: there is no such key, or it is revoked already."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        default: {$ref: "#/components/responses/OtherError"}

  /admin/v1/replays:
    post:
      tags: [Administration]
      operationId: startReplay
      summary: Apply a topic's events again
      description: >-
        It fills in what is missing, beside live traffic. It collects nothing, charges nothing twice, and revives
        nothing that was deleted or erased.
      security:
        - AdminToken: []
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewReplay"}
            example: {topic: dataset-run-updates, from: "2026-01-31T09:00:00Z"}
      responses:
        "202":
          description: The replay. Replays run one at a time, in order.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ReplayReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "422": {$ref: "#/components/responses/Invalid"}
        default: {$ref: "#/components/responses/OtherError"}

  /admin/v1/replays/{replay_id}:
    parameters:
      - $ref: "#/components/parameters/ReplayId"
    get:
      tags: [Administration]
      operationId: getReplay
      summary: Read how far a replay is
      security:
        - AdminToken: []
      responses:
        "200":
          description: The replay.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ReplayReply"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404":
          description: "`replay_not_found`."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        default: {$ref: "#/components/responses/OtherError"}

  /status:
    get:
      tags: [Status]
      operationId: getStatus
      summary: Ask whether every service is ready
      security: []
      responses:
        "200":
          description: Every service is ready.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/StatusReply"}
        "503":
          description: "`service_unavailable`: `detail` names each service that is not ready, and why."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Error"}
        default: {$ref: "#/components/responses/OtherError"}

components:
  securitySchemes:
    ApiKey:
      type: apiKey
      in: header
      name: x-api-key
      description: An account's key, which starts with `bz_live_`.
    UserToken:
      type: http
      scheme: bearer
      description: A user's access token, from `POST /v1/sign_in` or from OAuth.
    AdminToken:
      type: apiKey
      in: header
      name: x-admin-token
      description: The content of the file `admin-token` in the data folder, or `EARSHOT_ADMIN_TOKEN`.

  parameters:
    DatasetId:
      name: dataset_id
      in: path
      required: true
      description: A dataset's id, which starts with `ds_`.
      schema: {type: string}
    AudienceDatasetId:
      name: audience_dataset_id
      in: path
      required: true
      description: An audience dataset's id, which starts with `ad_`.
      schema: {type: string}
    RunId:
      name: run_id
      in: path
      required: true
      description: A run's id, which starts with `dr_` in a dataset and `adr_` in an audience dataset.
      schema: {type: string}
    AccountId:
      name: account_id
      in: path
      required: true
      description: An account's id, which starts with `acc_`.
      schema: {type: string}
    KeyId:
      name: key_id
      in: path
      required: true
      description: A key's id, which starts with `key_`. It is not the key itself.
      schema: {type: string}
    UserId:
      name: user_id
      in: path
      required: true
      description: A user's id, which starts with `usr_`.
      schema: {type: string}
    ChatId:
      name: chat_id
      in: path
      required: true
      description: A chat's id.
      schema: {type: string}
    PreviewId:
      name: preview_id
      in: path
      required: true
      description: A preview's id, which starts with `rp_`.
      schema: {type: string}
    ConnectionId:
      name: connection_id
      in: path
      required: true
      description: A connection's id, which starts with `con_`.
      schema: {type: string}
    ReplayId:
      name: replay_id
      in: path
      required: true
      description: A replay's id, which starts with `rpl_`.
      schema: {type: string}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: >-
        Makes a retry safe. For 24 hours, within one account and path, the same key and body get the first successful
        answer. Another body gets 422 `idempotency_key_reused`.
      schema: {type: string, minLength: 1, maxLength: 255}
    Limit:
      name: limit
      in: query
      description: The most rows on a page.
      schema: {type: integer, minimum: 1, maximum: 100, default: 10}
    Order:
      name: order
      in: query
      description: Newest first by default.
      schema: {type: string, enum: [desc, asc], default: desc}
    Cursor:
      name: cursor
      in: query
      description: The `cursor` of the page before, which had the same order.
      schema: {type: string}
    Wait:
      name: wait
      in: query
      description: Holds the answer back until the run ends, for this many seconds at most.
      schema: {type: integer, minimum: 0, maximum: 60, default: 0}
      example: 30

  headers:
    RateLimit-Limit:
      description: The requests that this key may make in a second.
      schema: {type: integer}
    RateLimit-Remaining:
      description: How many it may still make at once.
      schema: {type: integer}
    RateLimit-Reset:
      description: Seconds until its allowance is full again.
      schema: {type: integer}
    Retry-After:
      description: Seconds until its next request is allowed. Sent only when the rate limit refused this one.
      schema: {type: integer}

  responses:
    Export:
      description: The file. If it cannot be finished, the connection is broken, so it never passes for a whole one.
      content:
        text/csv:
          schema: {type: string}
        application/x-ndjson:
          schema: {type: string}
        application/vnd.apache.parquet:
          schema: {type: string, format: binary}
    Unauthorized:
      description: "`unauthorized`: the key or token is missing, unknown or revoked."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    NeedsUser:
      description: "`forbidden`: it needs a user's token, and a key is none."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    NeedsAdministrator:
      description: "`forbidden`: the user is not an administrator of the account. A key always is."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    DatasetNotFound:
      description: "`dataset_not_found`: the dataset is unknown, deleted or another account's."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    AudienceDatasetNotFound:
      description: "`audience_dataset_not_found`: it is unknown, deleted or another account's."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    AccountNotFound:
      description: "`account_not_found`: there is no such account."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    RunAlreadyFinished:
      description: "`run_already_finished`: it has completed, failed or been cancelled."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    TooLarge:
      description: "`payload_too_large`: the body is over 1 MiB."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    Invalid:
      description: "`unprocessable_entity`: the request has a fault, whose place `detail.errors` names."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example:
            status: client_error
            error_code: unprocessable_entity
            detail:
              message: query.limit must be a whole number from 1 to 100
              errors: {query.limit: must be a whole number from 1 to 100}
            transient: false
    RateLimited:
      description: "`too_many_requests`: the key is over its rate limit."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
      headers:
        RateLimit-Limit: {$ref: "#/components/headers/RateLimit-Limit"}
        RateLimit-Remaining: {$ref: "#/components/headers/RateLimit-Remaining"}
        RateLimit-Reset: {$ref: "#/components/headers/RateLimit-Reset"}
        Retry-After: {$ref: "#/components/headers/Retry-After"}
    TooManyRuns:
      description: "`too_many_requests`: the key is over its rate limit, or the account has too many unfinished runs."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
      headers:
        RateLimit-Limit: {$ref: "#/components/headers/RateLimit-Limit"}
        RateLimit-Remaining: {$ref: "#/components/headers/RateLimit-Remaining"}
        RateLimit-Reset: {$ref: "#/components/headers/RateLimit-Reset"}
        Retry-After: {$ref: "#/components/headers/Retry-After"}
    OtherError:
      description: >-
        Any route may answer 400 `bad_request` (a broken percent-escape), 404 `not_found`, 405 `method_not_allowed`,
        406 `not_acceptable`, 413 `payload_too_large`, 500 `internal_server_error` or 503 `service_unavailable`.
        One that takes an `Idempotency-Key` may answer 422 `idempotency_key_reused`.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}

  # An answer's object lists every field as required and allows no other, so real answers can be checked against it.
  schemas:
    # Datasets and audience datasets

    NewContainer:
      type: object
      required: [name]
      properties:
        name: {type: string, minLength: 1, maxLength: 255}
    ContainerUpdate:
      type: object
      properties:
        name:
          description: An empty string clears the name. Without this field, nothing changes.
          type: string
          maxLength: 255
    CreatedContainer:
      type: object
      additionalProperties: false
      required: [id, name, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        created_at: {$ref: "#/components/schemas/IsoTime"}
    Dataset:
      type: object
      additionalProperties: false
      required: [id, name, mentions_count, created_at, updated_at, url]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: [string, "null"]}
        mentions_count:
          description: The distinct posts that it holds.
          type: integer
        created_at: {$ref: "#/components/schemas/IsoTime"}
        updated_at: {$ref: "#/components/schemas/IsoTime"}
        url:
          description: Opens the dataset in the console.
          type: string
    AudienceDataset:
      type: object
      additionalProperties: false
      required: [id, name, profile_count, created_at, updated_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: [string, "null"]}
        profile_count:
          description: The profiles of its latest completed run.
          type: integer
        created_at: {$ref: "#/components/schemas/IsoTime"}
        updated_at: {$ref: "#/components/schemas/IsoTime"}

    # Starting a run

    NewSearch:
      type: object
      required: [search_query]
      properties:
        search_query:
          oneOf:
            - $ref: "#/components/schemas/NewPromptQuery"
            - $ref: "#/components/schemas/NewUrlQuery"
        count:
          description: The most posts to collect, shared evenly among the sources or addresses.
          type: integer
          minimum: 20
          maximum: 500
          default: 200
        num_comments_per_post: {type: integer, minimum: 0, maximum: 100, default: 10}
        date_range:
          description: Days in UTC, both inclusive. At least one end is needed. Posts without a date are left out.
          type: object
          minProperties: 1
          properties:
            from: {type: string, format: date}
            to: {type: string, format: date}
        country_code:
          description: ISO 3166-1 alpha-2. It is kept for the `country_code` filter, and does not narrow the search.
          type: string
          pattern: "^[A-Za-z]{2}$"
          default: US
        language:
          description: A BCP 47 tag, of which the first part counts. Posts whose language is unclear are kept too.
          type: string
          pattern: "^[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,8}){0,8}$"
        content_analysis_actions:
          type: array
          maxItems: 100
          items: {$ref: "#/components/schemas/AnalysisAction"}
          default: []
        providers: {$ref: "#/components/schemas/ProviderChoices"}
        enable_visual_recognition:
          description: Describes the first four pictures of each post, in `media[].description`. With no means to, the run warns.
          type: boolean
          default: false
        enable_transcribing:
          description: Fills `transcript` from a video's captions or its sound. With no means to, the run warns.
          type: boolean
          default: false
    NewBackfill:
      type: object
      properties:
        content_analysis_actions:
          description: With none, the posts are only embedded.
          type: array
          maxItems: 100
          items: {$ref: "#/components/schemas/AnalysisAction"}
          default: []
        engine: {$ref: "#/components/schemas/Engine"}
        max_llm_posts:
          description: With `engine` as `llm`, how many posts it may analyse, from the newest that it has not. All by default.
          type: integer
          minimum: 1
    Engine:
      description: What makes the analyses. `llm` costs half a credit for each post that it analyses.
      type: string
      enum: [local, llm]
      default: local
    NewPromptQuery:
      type: object
      required: [type, sources, search_query]
      properties:
        type: {type: string, const: prompt}
        sources:
          type: array
          minItems: 1
          maxItems: 100
          items: {$ref: "#/components/schemas/Source"}
        search_query:
          description: The words to search for, which must not be blank.
          type: string
          minLength: 1
          maxLength: 5000
    NewUrlQuery:
      type: object
      required: [type, source_urls]
      properties:
        type: {type: string, const: url}
        source_urls:
          type: array
          minItems: 1
          maxItems: 100
          items:
            type: object
            required: [source, url]
            properties:
              source: {$ref: "#/components/schemas/Source"}
              url:
                description: A post, a profile or a community. `sample` and `other` have no addresses.
                type: string
                maxLength: 4000
              text:
                description: Words to search for within the address. Reddit only.
                type: string
                maxLength: 5000
    NewAudienceRun:
      type: object
      required: [source_dataset_id]
      properties:
        source_dataset_id:
          description: A dataset of this account with a completed run.
          type: string
        total_profile_count:
          description: The most profiles to make.
          type: integer
          minimum: 1
          maximum: 2000
          default: 850
        providers: {$ref: "#/components/schemas/ProviderChoices"}
    ProviderChoices:
      description: >-
        How to reach each source. By default a run takes the first provider that is set up, in the order listed.
        `archive` searches the account's imported posts; in an audience run it means that nothing is fetched.
        `GET /v1/sources` says which are set up.
      type: object
      additionalProperties: false
      properties:
        reddit: {type: string, enum: [reddit, apify, archive]}
        tiktok: {type: string, enum: [apify, archive]}
        youtube: {type: string, enum: [youtube, archive]}
        instagram: {type: string, enum: [apify, archive]}
        linkedin: {type: string, enum: [apify, archive]}
        x: {type: string, enum: [x, apify, archive]}
        bluesky: {type: string, enum: [bluesky, archive]}
        mastodon: {type: string, enum: [mastodon, archive]}
        hackernews: {type: string, enum: [hackernews, archive]}
        lemmy: {type: string, enum: [lemmy, archive]}
        rss: {type: string, enum: [rss, archive]}
        other: {type: string, enum: [archive]}
        sample: {type: string, enum: [sample, archive]}

    # Runs

    AcceptedDatasetRun:
      type: object
      additionalProperties: false
      required: [id, dataset_id, status, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        dataset_id: {$ref: "#/components/schemas/Id"}
        status: {$ref: "#/components/schemas/RunStatus"}
        created_at: {$ref: "#/components/schemas/IsoTime"}
    DatasetRun:
      type: object
      additionalProperties: false
      required:
        [id, dataset_id, kind, status, cancelled, params, mentions_count, progress, report, created_at, updated_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        dataset_id: {$ref: "#/components/schemas/Id"}
        kind: {type: string, enum: [search, import, backfill]}
        status: {$ref: "#/components/schemas/RunStatus"}
        cancelled: {$ref: "#/components/schemas/Cancelled"}
        params: {$ref: "#/components/schemas/RunParams"}
        mentions_count:
          description: The distinct posts that it has stored, whether or not the dataset had them.
          type: integer
        progress: {$ref: "#/components/schemas/Progress"}
        report: {$ref: "#/components/schemas/Report"}
        created_at: {$ref: "#/components/schemas/IsoTime"}
        updated_at: {$ref: "#/components/schemas/IsoTime"}
    RunParams:
      description: What was asked, with defaults filled in. For an import or a backfill, all but the actions are null.
      type: object
      additionalProperties: false
      required:
        [search_query, date_range, country_code, language, count, num_comments_per_post, enable_visual_recognition,
         enable_transcribing, content_analysis_actions]
      properties:
        search_query:
          oneOf:
            - $ref: "#/components/schemas/PromptQuery"
            - $ref: "#/components/schemas/UrlQuery"
            - type: "null"
        date_range:
          type: [object, "null"]
          additionalProperties: false
          required: [from, to]
          properties:
            from: {type: [string, "null"], format: date}
            to: {type: [string, "null"], format: date}
        country_code: {type: [string, "null"]}
        language: {type: [string, "null"]}
        count: {type: [integer, "null"]}
        num_comments_per_post: {type: [integer, "null"]}
        enable_visual_recognition: {type: [boolean, "null"]}
        enable_transcribing: {type: [boolean, "null"]}
        content_analysis_actions:
          type: array
          items: {$ref: "#/components/schemas/AnalysisAction"}
    PromptQuery:
      type: object
      additionalProperties: false
      required: [type, sources, search_query]
      properties:
        type: {type: string, const: prompt}
        sources:
          type: array
          items: {$ref: "#/components/schemas/Source"}
        search_query: {type: string}
    UrlQuery:
      type: object
      additionalProperties: false
      required: [type, source_urls]
      properties:
        type: {type: string, const: url}
        source_urls:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [source, url, text]
            properties:
              source: {$ref: "#/components/schemas/Source"}
              url: {type: string}
              text: {type: [string, "null"]}
    AcceptedAudienceRun:
      type: object
      additionalProperties: false
      required: [id, audience_dataset_id, source_dataset_id, status, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        audience_dataset_id: {$ref: "#/components/schemas/Id"}
        source_dataset_id: {$ref: "#/components/schemas/Id"}
        status: {$ref: "#/components/schemas/RunStatus"}
        created_at: {$ref: "#/components/schemas/IsoTime"}
    AudienceRun:
      type: object
      additionalProperties: false
      required:
        [id, audience_dataset_id, source_dataset_id, status, cancelled, target_profile_count, profile_count, progress,
         report, created_at, updated_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        audience_dataset_id: {$ref: "#/components/schemas/Id"}
        source_dataset_id: {$ref: "#/components/schemas/Id"}
        status: {$ref: "#/components/schemas/RunStatus"}
        cancelled: {$ref: "#/components/schemas/Cancelled"}
        target_profile_count:
          description: The `total_profile_count` that was asked for.
          type: integer
        profile_count:
          description: The profiles that it has stored.
          type: integer
        progress: {$ref: "#/components/schemas/Progress"}
        report: {$ref: "#/components/schemas/Report"}
        created_at: {$ref: "#/components/schemas/IsoTime"}
        updated_at: {$ref: "#/components/schemas/IsoTime"}
    RunStatus:
      type: object
      additionalProperties: false
      required: [type, steps]
      properties:
        type:
          description: The last two are final.
          type: string
          enum: [pending, working, completed, failed]
        steps:
          description: The completed steps and, for a failed run, the step that it failed in.
          type: array
          items:
            type: object
            additionalProperties: false
            required: [name, completed_at, error_message]
            properties:
              name: {type: string, enum: [scraping, analysis, fetch_posts, collect_profiles, analyze_profiles]}
              completed_at:
                description: Unix seconds. Null on the failing step.
                type: [integer, "null"]
                format: int64
              error_message:
                description: Null except on the failing step.
                type: [string, "null"]
    Cancelled:
      description: Whether it failed because it was cancelled.
      type: boolean
    Progress:
      description: Posts of a search, uploaded bytes of an import, or profiles of an audience run.
      type: object
      additionalProperties: false
      required: [done, total]
      properties:
        done: {type: integer, format: int64}
        total: {type: integer, format: int64}
    Report:
      type: object
      additionalProperties: false
      required: [sources, skipped, problems, warnings]
      properties:
        sources:
          type: array
          items: {$ref: "#/components/schemas/SourceReport"}
        skipped:
          description: The records of a file or a platform that could not be used.
          type: integer
        problems:
          description: The first 100 of an import's skipped records.
          type: array
          maxItems: 100
          items:
            type: object
            additionalProperties: false
            required: [file, line, reason]
            properties:
              file: {type: string}
              line:
                description: Counted from 1.
                type: integer
              reason: {type: string}
        warnings:
          description: What was asked for and not done.
          type: array
          items: {type: string}
    SourceReport:
      type: object
      additionalProperties: false
      required: [source, provider, outcome, count, detail]
      properties:
        source: {$ref: "#/components/schemas/Source"}
        provider:
          description: The provider that was used, `import` for files, or null when none is set up.
          type: [string, "null"]
        outcome: {type: string, enum: [ok, empty, partial, throttled, blocked, unavailable, failed]}
        count:
          description: Posts or profiles from this source. An import counts a repeated post each time.
          type: integer
        detail:
          description: What went wrong, or what to set up.
          type: [string, "null"]

    # Asking for mentions

    MentionQuery:
      type: object
      properties:
        dataset_ids:
          description: All of the account's datasets when absent or empty. One unknown id makes the answer 404.
          type: array
          maxItems: 1000
          items: {type: string}
        sources:
          description: All when absent or empty.
          type: array
          maxItems: 1000
          items: {$ref: "#/components/schemas/Source"}
        post_refs:
          description: Only these posts, unless it is empty.
          type: array
          maxItems: 1000
          items:
            type: object
            required: [source, id]
            properties:
              source: {$ref: "#/components/schemas/Source"}
              id: {type: string, minLength: 1, maxLength: 300}
        filters:
          description: Groups of filters. A mention must pass every filter of some group. At most 10 filters in all.
          type: array
          items:
            type: array
            maxItems: 10
            items: {$ref: "#/components/schemas/MentionFilter"}
        sort:
          description: >-
            `relevance` with `q`, which it needs, and otherwise `date`. Relevance pages through the best 1,000. Mentions with
            no date or no sentiment come last in both orders.
          type: string
          enum: [date, likes, engagement_rate, views, comments, shares, sentiment_score, dataset_run_at, relevance]
        order: {type: string, enum: [desc, asc], default: desc}
        limit: {type: integer, minimum: 1, maximum: 100, default: 20}
        cursor:
          description: The `cursor` of the page before, which had the same sort and order.
          type: string
        include_comments: {type: boolean, default: true}
        max_text_length:
          description: A longer title, text, transcript or comment is cut to this length, and ends in `… [cut]`. Exports cut nothing.
          type: integer
          minimum: 1
        q:
          description: What to search for. A "quoted phrase" must be there as it is, and a word after a minus must not be.
          type: string
          maxLength: 1000
        search_mode:
          description: Every word in any of its forms; by meaning, among embedded posts in English; or both.
          type: string
          enum: [keyword, semantic, hybrid]
          default: hybrid
        collection_ids:
          description: Must be null or empty, since Earshot has no collections.
          type: [array, "null"]
          maxItems: 0
          items: {type: string}
    MentionStatsQuery:
      type: object
      required: [group_by]
      properties:
        group_by:
          type: string
          enum: [day, week, month, source, sentiment, dominant_emotion, content_topic, mentioned_brands, author, username, language]
        time_zone:
          description: Where periods begin and end. A name such as `Europe/Paris`, or an offset.
          type: string
          default: UTC
        limit:
          description: The most groups. Periods are all given.
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
        dataset_ids: {$ref: "#/components/schemas/MentionQuery/properties/dataset_ids"}
        sources: {$ref: "#/components/schemas/MentionQuery/properties/sources"}
        post_refs: {$ref: "#/components/schemas/MentionQuery/properties/post_refs"}
        filters: {$ref: "#/components/schemas/MentionQuery/properties/filters"}
        q: {$ref: "#/components/schemas/MentionQuery/properties/q"}
        search_mode: {$ref: "#/components/schemas/MentionQuery/properties/search_mode"}
    ExportOptions:
      type: object
      properties:
        format: {type: string, enum: [csv, ndjson, parquet], default: csv}
        pseudonymise:
          description: Replaces handles by a keyed hash, and leaves out names, avatars and links to people.
          type: boolean
          default: false
    MentionFilter:
      oneOf:
        - $ref: "#/components/schemas/KeywordFilter"
        - $ref: "#/components/schemas/SentimentFilter"
        - $ref: "#/components/schemas/EmotionFilter"
        - $ref: "#/components/schemas/MetricFilter"
        - $ref: "#/components/schemas/SourceFilter"
        - $ref: "#/components/schemas/LanguageFilter"
        - $ref: "#/components/schemas/UsernameFilter"
        - $ref: "#/components/schemas/CountryCodeFilter"
        - $ref: "#/components/schemas/PresenceFilter"
        - $ref: "#/components/schemas/DateFilter"
        - $ref: "#/components/schemas/AnalysisFilter"
        - $ref: "#/components/schemas/BrandFilter"
    KeywordFilter:
      description: Whole words, side by side, in the title or the text. Case and accents are ignored; forms are not.
      type: object
      required: [type, operator, value]
      properties:
        type: {type: string, const: keyword}
        operator: {type: string, enum: [is, is_not]}
        value:
          description: One or two words.
          type: string
          minLength: 1
          maxLength: 500
    SentimentFilter:
      description: The likeliest sentiment is one of these.
      type: object
      required: [type, values]
      properties:
        type: {type: string, const: sentiment}
        values:
          type: array
          minItems: 1
          maxItems: 100
          items: {type: string, enum: [negative, neutral, positive]}
    EmotionFilter:
      description: The likeliest emotion is one of these.
      type: object
      required: [type, values]
      properties:
        type: {type: string, const: dominant_emotion}
        values:
          type: array
          minItems: 1
          maxItems: 100
          items: {type: string, enum: [joy, sadness, anger, fear, surprise, disgust, neutral]}
    MetricFilter:
      description: Compares a figure as the mention shows it, or its change between the last two observations.
      type: object
      required: [type, metric, operator]
      properties:
        type: {type: string, const: metric_change}
        metric: {type: string, enum: [likes, views, comments, engagement_rate]}
        operator:
          oneOf:
            - $ref: "#/components/schemas/Threshold"
            - $ref: "#/components/schemas/Range"
            - $ref: "#/components/schemas/Change"
    SourceFilter:
      type: object
      required: [type, values]
      properties:
        type: {type: string, const: source}
        values:
          type: array
          minItems: 1
          maxItems: 100
          items: {$ref: "#/components/schemas/Source"}
    LanguageFilter:
      description: The values are language tags, of which the first part counts.
      type: object
      required: [type, values]
      properties:
        type: {type: string, const: language}
        values: {$ref: "#/components/schemas/FilterValues"}
    UsernameFilter:
      description: The author's handle, without `@` or `u/`. Its case counts only on Hacker News.
      type: object
      required: [type, values]
      properties:
        type: {type: string, const: username}
        values: {$ref: "#/components/schemas/FilterValues"}
    CountryCodeFilter:
      description: A search with one of these as its `country_code` collected the post.
      type: object
      required: [type, values]
      properties:
        type: {type: string, const: country_code}
        values:
          type: array
          minItems: 1
          maxItems: 100
          items: {type: string, pattern: "^[A-Za-z]{2}$"}
    PresenceFilter:
      type: object
      required: [type, value]
      properties:
        type: {type: string, enum: [has_media, has_sentiment]}
        value: {type: boolean}
    DateFilter:
      description: The days on which it was posted, both inclusive. At least one end is needed.
      type: object
      required: [type]
      properties:
        type: {type: string, const: date_range}
        from: {type: string, format: date}
        to: {type: string, format: date}
        time_zone:
          description: A name such as `Europe/Paris`, or an offset such as `+02:00`.
          type: string
          default: UTC
    AnalysisFilter:
      description: A whole label, topic or quote, whatever its case. A topic also matches its plural.
      type: object
      required: [type, values]
      properties:
        type: {type: string, enum: [content_topic, content_intention, tone_of_voice, hook, cta]}
        operator: {type: string, const: any_of}
        values: {$ref: "#/components/schemas/FilterValues"}
    BrandFilter:
      description: Whatever the case.
      type: object
      required: [type, operator]
      properties:
        type: {type: string, const: mentioned_brands}
        operator:
          oneOf:
            - type: object
              required: [type, values]
              properties:
                type: {type: string, const: any_of}
                values: {$ref: "#/components/schemas/FilterValues"}
            - type: object
              required: [type, value]
              properties:
                type: {type: string, enum: [equals, contains]}
                value: {type: string, minLength: 1, maxLength: 500}
    FilterValues:
      description: Any of these, whatever the case.
      type: array
      minItems: 1
      maxItems: 100
      items: {type: string, minLength: 1, maxLength: 500}
    Threshold:
      description: The value itself does not pass.
      type: object
      required: [type, value]
      properties:
        type: {type: string, enum: [greater_than, less_than]}
        value: {type: number}
    Range:
      description: Both ends pass. The minimum must not be above the maximum.
      type: object
      required: [type, min_value, max_value]
      properties:
        type: {type: string, const: in_range}
        min_value: {type: number}
        max_value: {type: number}
    Change:
      description: Rose by at least the value or, when it is negative, fell by at least that much.
      type: object
      required: [type, value]
      properties:
        type: {type: string, const: changed_by}
        value: {type: number}

    # Mentions

    Mention:
      description: >-
        A post. An analysis is null until a run asks for it, and for a post that is not in English unless an LLM
        made it. A list in which nothing was found is empty.
      type: object
      additionalProperties: false
      required:
        [source, id, author, title, text, url, language, media, num_views, are_views_estimated, num_likes, num_comments,
         num_shares, unknown_counts, engagement_rate, sentiment, sentiment_score, emotions, category, content_intention,
         tone_of_voice, narrative_structure, hook, cta, content_topics, questions, mentioned_brands, entities,
         analysis_engine, created_at, dataset_run_at, datasets, collections, comments, transcript]
      properties:
        source: {$ref: "#/components/schemas/Source"}
        id:
          description: The platform's id. Reddit's has its `t3_` prefix.
          type: string
        author: {$ref: "#/components/schemas/Author"}
        title: {type: [string, "null"]}
        text:
          description: Plain text, which may be empty.
          type: string
        url: {type: [string, "null"]}
        language:
          description: A lower-case ISO 639 code, or null when it is unclear.
          type: [string, "null"]
        media:
          type: array
          items: {$ref: "#/components/schemas/Media"}
        num_views: {type: integer, format: int64}
        are_views_estimated:
          description: The platform gave no views, so they are 50 × (likes + comments + shares)^0.9.
          type: boolean
        num_likes: {type: integer, format: int64}
        num_comments: {type: integer, format: int64}
        num_shares: {type: integer, format: int64}
        unknown_counts:
          description: The counts that show 0 because they are hidden or absent.
          type: array
          items: {type: string, enum: [num_likes, num_comments, num_shares]}
        engagement_rate:
          description: Likes, comments and shares over views, from 0 to 1.
          type: string
          pattern: '^[01]\.\d{6}$'
          examples: ["0.064511"]
        sentiment:
          type: [object, "null"]
          additionalProperties: false
          required: [negative, neutral, positive]
          properties:
            negative: {$ref: "#/components/schemas/Probability"}
            neutral: {$ref: "#/components/schemas/Probability"}
            positive: {$ref: "#/components/schemas/Probability"}
        sentiment_score:
          description: Positive minus negative, from -1 to 1.
          type: [string, "null"]
          pattern: '^-?[01]\.\d{4}$'
          examples: ["-0.2500"]
        emotions:
          type: [object, "null"]
          additionalProperties: false
          required: [joy, sadness, anger, fear, surprise, disgust, neutral]
          properties:
            joy: {$ref: "#/components/schemas/Probability"}
            sadness: {$ref: "#/components/schemas/Probability"}
            anger: {$ref: "#/components/schemas/Probability"}
            fear: {$ref: "#/components/schemas/Probability"}
            surprise: {$ref: "#/components/schemas/Probability"}
            disgust: {$ref: "#/components/schemas/Probability"}
            neutral: {$ref: "#/components/schemas/Probability"}
        category:
          description: A label such as `travel` or `food_drink`. Later versions may add labels, here and in the next three.
          type: [string, "null"]
        content_intention:
          description: A label such as `question`, `complaint` or `purchase_intent`.
          type: [string, "null"]
        tone_of_voice:
          oneOf:
            - $ref: "#/components/schemas/Phrase"
            - type: "null"
        narrative_structure:
          oneOf:
            - $ref: "#/components/schemas/Phrase"
            - type: "null"
        hook:
          oneOf:
            - $ref: "#/components/schemas/Phrase"
            - type: "null"
        cta:
          oneOf:
            - $ref: "#/components/schemas/Phrase"
            - type: "null"
        content_topics:
          type: [array, "null"]
          items: {$ref: "#/components/schemas/Phrase"}
        questions:
          type: [array, "null"]
          items: {$ref: "#/components/schemas/Phrase"}
        mentioned_brands: {type: [array, "null"], items: {type: string}}
        entities: {type: [array, "null"], items: {type: string}}
        analysis_engine:
          description: What made the latest analysis, which is `local` or the LLM's name.
          type: [string, "null"]
        created_at:
          description: When it was posted, in Unix seconds.
          type: [integer, "null"]
          format: int64
        dataset_run_at:
          description: When the latest run that collected it was created, in Unix seconds.
          type: integer
          format: int64
        datasets:
          description: Every dataset of the account that holds it.
          type: array
          items: {$ref: "#/components/schemas/DatasetRef"}
        collections:
          description: Always empty.
          type: array
          maxItems: 0
          items: {$ref: "#/components/schemas/DatasetRef"}
        comments:
          description: The most liked first. Null without `include_comments`, or when no run asked for any.
          type: [array, "null"]
          maxItems: 100
          items: {$ref: "#/components/schemas/Comment"}
        transcript:
          description: What is said in its video. Null until a search with `enable_transcribing` has heard it.
          type: [string, "null"]
    Comment:
      type: object
      additionalProperties: false
      required: [id, parent_id, author, text, num_likes, created_at]
      properties:
        id: {type: string}
        parent_id:
          description: The comment that it answers, or the post's id at the top level.
          type: [string, "null"]
        author: {$ref: "#/components/schemas/Author"}
        text: {type: string}
        num_likes:
          description: 0 when it is hidden or absent.
          type: integer
          format: int64
        created_at:
          description: Unix seconds.
          type: [integer, "null"]
          format: int64
    Author:
      type: object
      additionalProperties: false
      required: [avatar, title, title_url, headline, headline_url]
      properties:
        avatar:
          oneOf:
            - $ref: "#/components/schemas/Media"
            - type: "null"
        title:
          description: The name as the platform shows it, such as `u/name` or `[deleted]`.
          type: [string, "null"]
        title_url: {type: [string, "null"]}
        headline:
          description: The line under the name. On Reddit it is the community.
          type: [string, "null"]
        headline_url: {type: [string, "null"]}
    Media:
      type: object
      additionalProperties: false
      required: [type, version_list, description]
      properties:
        type: {type: string, enum: [image, video]}
        version_list:
          description: Each size that the platform offers.
          type: array
          items: {$ref: "#/components/schemas/MediaVersion"}
        description:
          description: The author's, and on a new line what `enable_visual_recognition` saw.
          type: [string, "null"]
    MediaVersion:
      type: object
      additionalProperties: false
      required: [url, width, height]
      properties:
        url: {type: string}
        width: {type: [integer, "null"]}
        height: {type: [integer, "null"]}
    DatasetRef:
      type: object
      additionalProperties: false
      required: [id, name]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: [string, "null"]}
    Phrase:
      type: object
      additionalProperties: false
      required: [text]
      properties:
        text: {type: string}
    Probability:
      description: From 0 to 1, in four decimals.
      type: string
      pattern: '^[01]\.\d{4}$'
      examples: ["0.2500"]

    # Profiles

    ProfileQuery:
      type: object
      properties:
        audience_dataset_ids:
          description: All of the account's when absent or empty. One unknown id makes the answer 404.
          type: array
          maxItems: 1000
          items: {type: string}
        filters:
          description: Groups of filters. A profile must pass every filter of some group. At most 10 filters in all.
          type: array
          items:
            type: array
            maxItems: 10
            items: {$ref: "#/components/schemas/ProfileFilter"}
        sort:
          description: Profiles with no value come last in both orders. Tiers sort by size.
          type: string
          enum:
            [date, follower_count, following_count, content_count, engagement_rate, score, authenticity_score,
             creator_tier]
          default: date
        order: {type: string, enum: [desc, asc], default: desc}
        limit: {type: integer, minimum: 1, maximum: 100, default: 20}
        cursor:
          description: The `cursor` of the page before, which had the same sort and order.
          type: string
    ProfileStatsQuery:
      type: object
      required: [group_by]
      properties:
        group_by:
          description: A short name, or that of the profile's field.
          type: string
          enum:
            [source, tier, country, language, niche, interest, brand, creator_tier, location_country, primary_language,
             content_niche, interest_clusters, brand_affinities]
        limit:
          description: The most groups.
          type: integer
          minimum: 1
          maximum: 1000
          default: 100
        audience_dataset_ids: {$ref: "#/components/schemas/ProfileQuery/properties/audience_dataset_ids"}
        filters: {$ref: "#/components/schemas/ProfileQuery/properties/filters"}
    ProfileFilter:
      description: A field that is null passes no filter.
      oneOf:
        - $ref: "#/components/schemas/SourceFilter"
        - $ref: "#/components/schemas/FigureFilter"
        - $ref: "#/components/schemas/TierFilter"
        - $ref: "#/components/schemas/VerifiedFilter"
        - $ref: "#/components/schemas/LocationFilter"
        - $ref: "#/components/schemas/InterestFilter"
    FigureFilter:
      type: object
      required: [type, operator]
      properties:
        type: {type: string, enum: [follower_count, engagement_rate, authenticity_score]}
        operator:
          oneOf:
            - $ref: "#/components/schemas/Threshold"
            - $ref: "#/components/schemas/Range"
    TierFilter:
      type: object
      required: [type, values]
      properties:
        type: {type: string, const: creator_tier}
        values:
          type: array
          minItems: 1
          maxItems: 100
          items: {$ref: "#/components/schemas/CreatorTier"}
    VerifiedFilter:
      type: object
      required: [type, value]
      properties:
        type: {type: string, const: is_verified}
        value: {type: boolean}
    LocationFilter:
      description: The values are names of countries.
      type: object
      required: [type, values]
      properties:
        type: {type: string, const: location_country}
        values: {$ref: "#/components/schemas/FilterValues"}
    InterestFilter:
      description: Whatever the case.
      type: object
      required: [type, values]
      properties:
        type: {type: string, enum: [content_niche, interest_clusters]}
        operator: {type: string, const: any_of}
        values: {$ref: "#/components/schemas/FilterValues"}
    Profile:
      description: >-
        A person, as one run saw them. A field without evidence is null. `ocean` and `aesthetic` need an LLM.
      type: object
      additionalProperties: false
      required:
        [id, run_id, source, username, display_name, avatar, bio, external_link, is_verified, follower_count,
         following_count, location_country, location_city, content_count, engagement_rate, posting_cadence,
         primary_language, creator_tier, authenticity_score, authenticity_reason, aesthetic, communication_tone,
         content_niche, interest_clusters, brand_affinities, occupation, industry, ocean, summary, score,
         platform_metadata, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        run_id: {$ref: "#/components/schemas/Id"}
        source: {$ref: "#/components/schemas/Source"}
        username:
          description: Without `u/` or `@`.
          type: string
        display_name: {type: [string, "null"]}
        avatar:
          oneOf:
            - $ref: "#/components/schemas/MediaVersion"
            - type: "null"
        bio: {type: [string, "null"]}
        external_link: {type: [string, "null"]}
        is_verified: {type: [boolean, "null"]}
        follower_count: {type: [integer, "null"], format: int64}
        following_count: {type: [integer, "null"], format: int64}
        location_country: {type: [string, "null"]}
        location_city: {type: [string, "null"]}
        content_count:
          description: The platform's total where it has one, else the posts and comments that were seen.
          type: [integer, "null"]
        engagement_rate:
          description: The mean over their posts. It is a number here, and a string in a mention.
          type: [number, "null"]
          minimum: 0
          maximum: 1
        posting_cadence: {type: [string, "null"], enum: [daily, weekly, monthly, occasional, null]}
        primary_language:
          description: A lower-case ISO 639 code.
          type: [string, "null"]
        creator_tier:
          oneOf:
            - $ref: "#/components/schemas/CreatorTier"
            - type: "null"
        authenticity_score: {type: [integer, "null"], minimum: 0, maximum: 100}
        authenticity_reason: {type: [string, "null"]}
        aesthetic: {type: [string, "null"]}
        communication_tone: {type: [string, "null"]}
        content_niche: {type: [array, "null"], items: {type: string}}
        interest_clusters: {type: [array, "null"], items: {type: string}}
        brand_affinities: {type: [array, "null"], items: {type: string}}
        occupation: {type: [string, "null"]}
        industry: {type: [string, "null"]}
        ocean:
          description: Each from 0 to 1.
          type: [object, "null"]
          additionalProperties: false
          required: [openness, conscientiousness, extraversion, agreeableness, neuroticism]
          properties:
            openness: {type: number}
            conscientiousness: {type: number}
            extraversion: {type: number}
            agreeableness: {type: number}
            neuroticism: {type: number}
        summary: {type: [string, "null"]}
        score: {type: [integer, "null"], minimum: 0, maximum: 100}
        platform_metadata: {$ref: "#/components/schemas/PlatformMetadata"}
        created_at:
          description: When the profile was made, in Unix seconds.
          type: integer
          format: int64
    PlatformMetadata:
      description: A fetched profile has further keys from its platform, such as `joined_at` and karma.
      type: object
      additionalProperties: true
      required: [basis, posts_in_dataset, comments_in_dataset, likes_in_dataset]
      properties:
        basis:
          description: Whether the platform showed the person, or only the dataset's posts and comments were used.
          type: string
          enum: [platform, collected]
        posts_in_dataset: {type: integer}
        comments_in_dataset: {type: integer}
        likes_in_dataset:
          description: The likes of those posts and comments together.
          type: integer
          format: int64
        profile_url: {type: string}
    CreatorTier:
      description: By followers. The tiers start at 0, 10,000, 100,000, 500,000 and 1,000,000.
      type: string
      enum: [nano, micro, mid, macro, mega]

    # Accounts

    Me:
      type: object
      additionalProperties: false
      required: [account_id, name, usage, user]
      properties:
        account_id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        usage: {$ref: "#/components/schemas/Usage"}
        user:
          description: Who signed in. Null for a key.
          oneOf:
            - $ref: "#/components/schemas/User"
            - type: "null"
    Usage:
      description: A new run can hold the total, less what is used and held.
      type: object
      additionalProperties: false
      required: [credits_total, credits_used, credits_held]
      properties:
        credits_total:
          description: Null for an unmetered account.
          type: [number, "null"]
        credits_used: {type: number}
        credits_held:
          description: Set aside for unfinished runs.
          type: number
    Charge:
      type: object
      additionalProperties: false
      required: [run_id, kind, container_id, quantity, credits, created_at]
      properties:
        run_id:
          description: The run's id, or that of the assistant's answer.
          type: string
        kind: {type: string, enum: [search, import, backfill, audience, assistant_turn]}
        container_id:
          description: The id of its dataset, audience dataset or chat.
          type: string
        quantity:
          description: The posts or profiles that the run stored.
          type: integer
        credits: {type: number}
        created_at: {$ref: "#/components/schemas/IsoTime"}
    NewAccount:
      type: object
      required: [name]
      dependentRequired:
        email: [password]
        password: [email]
      properties:
        name: {type: string, minLength: 1, maxLength: 255}
        credits:
          description: With six decimals at most. Without it the account is unmetered, and stays so.
          type: number
          minimum: 0
          maximum: 1000000000
        requests_per_second:
          description: For each of its keys. By default the installation's rate, which is 50 unless changed.
          type: integer
          minimum: 1
          maximum: 1000000
        date_window_days:
          description: How many days back a search's `date_range` may start. No limit by default.
          type: integer
          minimum: 1
          maximum: 36500
        email:
          description: With `password`, it makes the account's first user. This version has no route to sign in.
          type: string
          minLength: 3
          maxLength: 254
        password: {type: string, format: password, minLength: 8, maxLength: 255}
    CreditGrant:
      type: object
      required: [amount]
      properties:
        amount:
          description: With six decimals at most.
          type: number
          minimum: 0
          maximum: 1000000000
    Account:
      type: object
      additionalProperties: false
      required: [id, name, usage, requests_per_second, date_window_days, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        usage: {$ref: "#/components/schemas/Usage"}
        requests_per_second:
          description: Null for the installation's rate.
          type: [integer, "null"]
        date_window_days:
          description: Null for no limit.
          type: [integer, "null"]
        created_at: {$ref: "#/components/schemas/IsoTime"}
    OpenedAccount:
      type: object
      additionalProperties: false
      required: [id, key_id, api_key]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        key_id: {$ref: "#/components/schemas/Id"}
        api_key: {type: string}
    IssuedKey:
      type: object
      additionalProperties: false
      required: [id, api_key]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        api_key: {type: string}
    NewKey:
      type: object
      properties:
        name: {type: string, minLength: 1, maxLength: 255}
    Key:
      type: object
      additionalProperties: false
      required: [id, name, ending, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: [string, "null"]}
        ending:
          description: The key's last four characters.
          type: string
        created_at: {$ref: "#/components/schemas/IsoTime"}
    NewUser:
      type: object
      required: [email, password]
      properties:
        email: {type: string, minLength: 3, maxLength: 254}
        password: {type: string, format: password, minLength: 8, maxLength: 255}
        administrator: {type: boolean, default: false}
    User:
      type: object
      additionalProperties: false
      required: [id, email, administrator, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        email: {type: string}
        administrator: {type: boolean}
        created_at: {$ref: "#/components/schemas/IsoTime"}
    NewPassword:
      type: object
      required: [password]
      properties:
        password: {$ref: "#/components/schemas/NewUser/properties/password"}
    PasswordChange:
      type: object
      required: [current_password, password]
      properties:
        current_password: {type: string, format: password}
        password: {$ref: "#/components/schemas/NewUser/properties/password"}
    NewPrompt:
      type: object
      required: [message]
      properties:
        message:
          description: The question, in plain words. It may name a dataset, a pattern or a preview.
          type: string
          minLength: 1
          maxLength: 10000
        chat_id:
          description: From an earlier answer, to go on with its chat. Without it a new chat begins.
          type: string
    BareId:
      description: A KSUID without a prefix.
      type: string
      pattern: "^[0-9A-Za-z]{27}$"
    Credentials:
      type: object
      required: [email, password]
      properties:
        email: {type: string, minLength: 1, maxLength: 254}
        password: {type: string, format: password, minLength: 1, maxLength: 255}
    Answer:
      type: object
      additionalProperties: false
      required: [chat_id, message_id, text, references]
      properties:
        chat_id: {$ref: "#/components/schemas/BareId"}
        message_id: {$ref: "#/components/schemas/BareId"}
        text:
          description: Markdown, in which a post is cited as `[label](post:SOURCE:ID)` with its id percent-encoded.
          type: string
        references:
          type: array
          items: {$ref: "#/components/schemas/Reference"}
    Reference:
      type: object
      additionalProperties: false
      required: [type, id]
      properties:
        type: {type: string, enum: [dataset, audience_dataset, research_preview, pattern]}
        id: {$ref: "#/components/schemas/Id"}
    Chat:
      type: object
      additionalProperties: false
      required: [id, title, created_at, updated_at]
      properties:
        id: {$ref: "#/components/schemas/BareId"}
        title:
          description: The start of its first prompt.
          type: string
        created_at: {$ref: "#/components/schemas/IsoTime"}
        updated_at: {$ref: "#/components/schemas/IsoTime"}
    Message:
      type: object
      additionalProperties: false
      required: [id, chat_id, role, text, references, engine, created_at]
      properties:
        id: {$ref: "#/components/schemas/BareId"}
        chat_id: {$ref: "#/components/schemas/BareId"}
        role: {type: string, enum: [user, assistant]}
        text: {type: string}
        references:
          type: array
          items: {$ref: "#/components/schemas/Reference"}
        engine:
          description: "`local` or the LLM's name; null for a prompt."
          type: [string, "null"]
        created_at: {$ref: "#/components/schemas/IsoTime"}
    Preview:
      type: object
      additionalProperties: false
      required: [id, query, sources, posts, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        query: {type: string}
        sources:
          type: array
          items: {$ref: "#/components/schemas/SourceReport"}
        posts:
          type: array
          items: {$ref: "#/components/schemas/PreviewPost"}
        created_at: {$ref: "#/components/schemas/IsoTime"}
    PreviewPost:
      type: object
      additionalProperties: false
      required: [source, id, author, title, text, url, num_likes, num_comments, created_at]
      properties:
        source: {$ref: "#/components/schemas/Source"}
        id: {type: string}
        author: {type: [string, "null"]}
        title: {type: [string, "null"]}
        text: {type: string}
        url: {type: [string, "null"]}
        num_likes: {type: [integer, "null"]}
        num_comments: {type: [integer, "null"]}
        created_at:
          description: In Unix seconds.
          type: [integer, "null"]
    Tokens:
      type: object
      additionalProperties: false
      required: [access_token, token_type, expires_in, refresh_token]
      properties:
        access_token: {type: string}
        token_type: {type: string, const: Bearer}
        expires_in:
          description: In seconds.
          type: integer
        refresh_token:
          description: It works once, within 30 days.
          type: string
    Connection:
      type: object
      additionalProperties: false
      required: [id, client_name, current, created_at, refreshed_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        client_name:
          description: The app's own claim.
          type: string
        current:
          description: Whether this request came through it.
          type: boolean
        created_at: {$ref: "#/components/schemas/IsoTime"}
        refreshed_at: {$ref: "#/components/schemas/IsoTime"}
    NewErasure:
      type: object
      required: [source, username]
      properties:
        source: {$ref: "#/components/schemas/Source"}
        username:
          description: As a profile shows it, with or without `@` or `u/`. Its case counts only on Hacker News.
          type: string
          minLength: 1
          maxLength: 300
    Erasure:
      type: object
      additionalProperties: false
      required: [source, created_at]
      properties:
        source: {$ref: "#/components/schemas/Source"}
        created_at: {$ref: "#/components/schemas/IsoTime"}
    NewReplay:
      type: object
      required: [topic, from]
      properties:
        topic:
          description: >-
            `dataset-changes`, `dataset-run-updates`, `dataset-run-requested`, the same three for `audience`, or
            `erasures`; or any of them with `-dead-letters` after it.
          type: string
        from: {type: string, format: date-time}
        to:
          description: Inclusive, like `from`. Without it, up to the moment at which the replay begins.
          type: string
          format: date-time
    Replay:
      type: object
      additionalProperties: false
      required: [id, topic, from, to, status, events, skipped, total, error, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        topic: {type: string}
        from: {$ref: "#/components/schemas/IsoTime"}
        to: {type: [string, "null"]}
        status: {type: string, enum: [working, completed, failed]}
        events:
          description: How many it has applied, whether or not they changed anything.
          type: integer
        skipped:
          description: How many could not be read or stored, or belong to no account here.
          type: integer
        total:
          description: The most that the span holds. Null until it is this replay's turn.
          type: [integer, "null"]
        error: {type: [string, "null"]}
        created_at: {$ref: "#/components/schemas/IsoTime"}

    # Common values

    Id:
      description: A prefix that says what it names, an underscore and a KSUID.
      type: string
      pattern: "^[a-z]{1,8}_[0-9A-Za-z]{27}$"
    IsoTime:
      description: In UTC, with up to six decimals of a second.
      type: string
      format: date-time
    Source:
      description: Where a post was published.
      type: string
      enum: [reddit, tiktok, youtube, instagram, linkedin, x, bluesky, mastodon, hackernews, lemmy, rss, other, sample]
    AnalysisAction:
      description: "`content_category` fills `category`, `intent` fills `content_intention`, and the rest their own names."
      type: string
      enum:
        [sentiment, emotions, content_category, tone_of_voice, narrative_structure, intent, hook, mentioned_brands,
         content_topics, cta, entities, questions]

    # Patterns

    NewDetection:
      type: object
      required: [dataset_id]
      properties:
        dataset_id: {type: string}
        name: {type: string, maxLength: 255}
        research_question:
          description: Only the posts that bear on it are sorted into themes, such as "What do people dislike about the lounges?"
          type: string
          maxLength: 2000
    Detection:
      type: object
      additionalProperties: false
      required: [run_id, dataset_id, status, cancelled, pattern_id, progress, warnings, created_at, updated_at]
      properties:
        run_id: {$ref: "#/components/schemas/Id"}
        dataset_id: {$ref: "#/components/schemas/Id"}
        status: {$ref: "#/components/schemas/RunStatus"}
        cancelled: {$ref: "#/components/schemas/Cancelled"}
        pattern_id:
          description: Null until it has completed.
          type: [string, "null"]
        progress: {$ref: "#/components/schemas/Progress"}
        warnings: {type: array, items: {type: string}}
        created_at: {$ref: "#/components/schemas/IsoTime"}
        updated_at: {$ref: "#/components/schemas/IsoTime"}
    Pattern:
      type: object
      additionalProperties: false
      required: [id, dataset_id, name, research_question, summary, items, posts_read, engine, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        dataset_id: {$ref: "#/components/schemas/Id"}
        name: {type: [string, "null"]}
        research_question: {type: [string, "null"]}
        summary: {type: string}
        items:
          description: The largest first. A post is in one at most.
          type: array
          minItems: 2
          maxItems: 15
          items: {$ref: "#/components/schemas/Theme"}
        posts_read:
          description: How many posts the themes were drawn from. A dataset of over 5,000 is sampled.
          type: integer
        engine:
          description: What worded the titles and synopses, which is `local` or the LLM's name.
          type: string
        created_at: {$ref: "#/components/schemas/IsoTime"}
    Theme:
      type: object
      additionalProperties: false
      required: [item_id, title, synopsis, post_count, mean_sentiment_score, post_refs]
      properties:
        item_id: {type: string}
        title: {type: string}
        synopsis: {type: string}
        post_count: {type: integer, minimum: 1}
        mean_sentiment_score: {type: number, minimum: -1, maximum: 1}
        post_refs:
          description: All its posts, the most typical first. `POST /v1/mentions` takes 1,000 of them at a time.
          type: array
          items: {$ref: "#/components/schemas/MentionQuery/properties/post_refs/items"}

    # Envelopes

    DetectionReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/Detection"}
    PatternReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/Pattern"}
    Error:
      type: object
      additionalProperties: false
      required: [status, error_code, detail, transient]
      properties:
        status: {type: string, enum: [client_error, server_error]}
        error_code:
          description: Stable, unlike the wording of `detail`. Each response lists its codes.
          type: string
        detail:
          description: An object for `unprocessable_entity`, and a sentence for every other code.
          oneOf:
            - type: string
            - $ref: "#/components/schemas/InvalidDetail"
        transient:
          description: Whether the same request may succeed later, which holds for 429 and 5xx.
          type: boolean
    InvalidDetail:
      type: object
      additionalProperties: false
      required: [message, errors]
      properties:
        message: {type: string}
        errors:
          description: The first fault found, under its place, such as `body.count` or `query.limit`.
          type: object
          additionalProperties: {type: string}
    NextCursor:
      description: Send it as `cursor` to get the next page. Null on the last.
      type: [string, "null"]
    CreatedContainerReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/CreatedContainer"}
    DatasetReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/Dataset"}
    AudienceDatasetReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/AudienceDataset"}
    AcceptedDatasetRunReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/AcceptedDatasetRun"}
    DatasetRunReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/DatasetRun"}
    AcceptedAudienceRunReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/AcceptedAudienceRun"}
    AudienceRunReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/AudienceRun"}
    MentionStatsReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [key, count, likes, comments, mean_sentiment_score]
            properties:
              key:
                description: A period's first date, or a value. Null for the mentions that have none.
                type: [string, "null"]
              source:
                description: Only by `author` and `username`.
                type: string
              count: {type: integer}
              likes: {type: integer}
              comments: {type: integer}
              mean_sentiment_score:
                description: From -1 to 1, over the mentions that have a sentiment.
                type: [number, "null"]
    ProfileStatsReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [key, count]
            properties:
              key:
                description: Null for the people who have no value.
                type: [string, "null"]
              count: {type: integer}
    SourcesReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [source, providers]
            properties:
              source: {$ref: "#/components/schemas/Source"}
              providers:
                type: array
                items: {$ref: "#/components/schemas/Provider"}
    Provider:
      type: object
      additionalProperties: false
      required: [name, configured, needs, note]
      properties:
        name: {type: string}
        configured: {type: boolean}
        needs:
          description: The settings, or the imports, that it lacks. Empty when it is configured.
          type: array
          items: {type: string}
        note:
          description: A limit of the provider as it is set up, and the setting that lifts it.
          type: [string, "null"]
    MeReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/Me"}
    AccountReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/Account"}
    OpenedAccountReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/OpenedAccount"}
    IssuedKeyReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/IssuedKey"}
    UserReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/User"}
    ErasureReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/Erasure"}
    ReplayReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/Replay"}
    AnswerReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/Answer"}
    PreviewReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/Preview"}
    TokensReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data: {$ref: "#/components/schemas/Tokens"}
    StatusReply:
      type: object
      additionalProperties: false
      required: [status, data]
      properties:
        status: {type: string, const: success}
        data:
          type: object
          additionalProperties: false
          required: [ready]
          properties:
            ready:
              description: The services' names.
              type: array
              items: {type: string}
    DatasetPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/Dataset"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    DatasetRunPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/DatasetRun"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    MentionPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/Mention"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    AudienceDatasetPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/AudienceDataset"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    AudienceRunPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/AudienceRun"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    ProfilePage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/Profile"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    ChargePage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/Charge"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    AccountPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/Account"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    PatternPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/Pattern"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    ChatPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/Chat"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    MessagePage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/Message"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    ConnectionPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/Connection"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    KeyPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/Key"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
    UserPage:
      type: object
      additionalProperties: false
      required: [status, data, has_next, cursor]
      properties:
        status: {type: string, const: success}
        data:
          type: array
          items: {$ref: "#/components/schemas/User"}
        has_next: {type: boolean}
        cursor: {$ref: "#/components/schemas/NextCursor"}
