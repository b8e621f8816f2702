openapi: 3.0.3
info:
  title: Parkplan
  version: "1.0.0"
  description: >-
    Plans a day at a theme park. Units are minutes and metres, and clock times are the park's own.
    docs/formats.md describes every field of a problem and a plan.
security:
  - {}
  - token: []
tags:
  - name: Plans
  - name: Parks
  - name: Studies
  - name: Jobs
  - name: Results
paths:
  /api/plans:
    post:
      tags: [Plans]
      operationId: plan
      summary: Plan a day
      parameters:
        - {name: engine, in: query, description: One of /api/engines., schema: {type: string, default: timefold}}
        - {name: seed, in: query, schema: {type: integer, format: int64, default: 0}}
        - {name: time, in: query, description: How long to search., schema: {type: string}, example: 200ms}
        - name: effort
          in: query
          description: How many routes to try, in place of time. A seed and an effort give one plan.
          schema: {type: integer, format: int64, minimum: 1}
        - name: set
          in: query
          description: An engine's parameter, as NAME=VALUE.
          schema: {type: array, items: {type: string}}
        - $ref: "#/components/parameters/From"
        - $ref: "#/components/parameters/Preset"
        - $ref: "#/components/parameters/Arrive"
        - $ref: "#/components/parameters/Leave"
        - $ref: "#/components/parameters/Date"
        - $ref: "#/components/parameters/Size"
        - $ref: "#/components/parameters/Height"
        - $ref: "#/components/parameters/Pace"
        - $ref: "#/components/parameters/PassBudget"
        - $ref: "#/components/parameters/Lunch"
        - $ref: "#/components/parameters/Rest"
        - $ref: "#/components/parameters/Dinner"
        - $ref: "#/components/parameters/MustDo"
        - $ref: "#/components/parameters/Skip"
        - $ref: "#/components/parameters/Times"
        - $ref: "#/components/parameters/Booked"
        - $ref: "#/components/parameters/Crowd"
        - $ref: "#/components/parameters/Closed"
        - $ref: "#/components/parameters/Done"
        - $ref: "#/components/parameters/Now"
        - $ref: "#/components/parameters/StartAt"
        - $ref: "#/components/parameters/Reopened"
        - $ref: "#/components/parameters/Posted"
        - $ref: "#/components/parameters/SignFactor"
        - $ref: "#/components/parameters/Margin"
        - $ref: "#/components/parameters/SingleRider"
        - {name: async, in: query, description: Start a job., schema: {type: boolean, default: false}}
        - {name: save, in: query, description: Store the plan., schema: {type: boolean, default: true}}
      requestBody: {$ref: "#/components/requestBodies/Problem"}
      responses:
        "200": {$ref: "#/components/responses/Plan"}
        "202": {$ref: "#/components/responses/Accepted"}
        "429": {$ref: "#/components/responses/Busy"}
        default: {$ref: "#/components/responses/Error"}
    get: &list
      tags: [Results]
      operationId: listPlans
      summary: List the jobs of this kind, newest first
      parameters:
        - {name: limit, in: query, schema: {type: integer, default: 50, minimum: 1, maximum: 1000}}
        - name: before
          in: query
          description: For the next page, the last item's `created`.
          schema: {type: string, format: date-time}
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Job"}}
        default: {$ref: "#/components/responses/Error"}
    delete: &deleteOld
      tags: [Results]
      operationId: deleteOldPlans
      summary: Delete the ended jobs of this kind that were created before an instant
      parameters:
        - {name: before, in: query, required: true, schema: {type: string}, example: "2020-01-01T00:00:00Z"}
      responses:
        "200":
          description: How many went.
          content:
            application/json:
              schema: {type: object, properties: {deleted: {type: integer}}}
        default: {$ref: "#/components/responses/Error"}
  /api/evaluations:
    post:
      tags: [Plans]
      operationId: evaluate
      summary: Time and score an order of your own
      parameters:
        - name: route
          in: query
          required: true
          description: Stops between commas, each ID, ID:booked, ID:paid or ID@15:00.
          schema: {type: string}
          example: coaster,parade
        - $ref: "#/components/parameters/From"
        - $ref: "#/components/parameters/Preset"
        - $ref: "#/components/parameters/Arrive"
        - $ref: "#/components/parameters/Leave"
        - $ref: "#/components/parameters/Date"
        - $ref: "#/components/parameters/Size"
        - $ref: "#/components/parameters/Height"
        - $ref: "#/components/parameters/Pace"
        - $ref: "#/components/parameters/PassBudget"
        - $ref: "#/components/parameters/Lunch"
        - $ref: "#/components/parameters/Rest"
        - $ref: "#/components/parameters/Dinner"
        - $ref: "#/components/parameters/MustDo"
        - $ref: "#/components/parameters/Skip"
        - $ref: "#/components/parameters/Times"
        - $ref: "#/components/parameters/Booked"
        - $ref: "#/components/parameters/Crowd"
        - $ref: "#/components/parameters/Closed"
        - $ref: "#/components/parameters/Done"
        - $ref: "#/components/parameters/Now"
        - $ref: "#/components/parameters/StartAt"
        - $ref: "#/components/parameters/Reopened"
        - $ref: "#/components/parameters/Posted"
        - $ref: "#/components/parameters/SignFactor"
        - $ref: "#/components/parameters/Margin"
        - $ref: "#/components/parameters/SingleRider"
        - {name: save, in: query, description: Store the plan., schema: {type: boolean, default: false}}
      requestBody: {$ref: "#/components/requestBodies/OwnPark"}
      responses:
        "200": {$ref: "#/components/responses/Plan"}
        default: {$ref: "#/components/responses/Error"}
  /api/plans/{id}/remainder:
    get:
      tags: [Plans]
      operationId: remainder
      summary: The problem that is left partway through a plan
      description: Give done, now or both, and post the answer to /api/plans.
      parameters:
        - $ref: "#/components/parameters/Id"
        - {name: done, in: query, description: The stops made., schema: {type: integer, minimum: 0}, example: 4}
        - {name: now, in: query, description: The park's time., schema: {type: string}, example: "13:10"}
      responses:
        "200": {$ref: "#/components/responses/Problem"}
        default: {$ref: "#/components/responses/Error"}
  /api/next:
    post:
      tags: [Plans]
      operationId: next
      summary: Where to go now, why, and the two next-best choices
      description: With from, the body may leave the park out. The default budget is 100 ms.
      parameters: &advised
        - {name: engine, in: query, schema: {type: string, default: timefold}}
        - {name: seed, in: query, schema: {type: integer, format: int64, default: 0}}
        - {name: time, in: query, description: For each search., schema: {type: string}}
        - {name: effort, in: query, description: In place of time., schema: {type: integer, format: int64}}
        - {name: set, in: query, schema: {type: array, items: {type: string}}}
        - $ref: "#/components/parameters/From"
        - $ref: "#/components/parameters/Preset"
        - $ref: "#/components/parameters/Arrive"
        - $ref: "#/components/parameters/Leave"
        - $ref: "#/components/parameters/Date"
        - $ref: "#/components/parameters/Size"
        - $ref: "#/components/parameters/Height"
        - $ref: "#/components/parameters/Pace"
        - $ref: "#/components/parameters/PassBudget"
        - $ref: "#/components/parameters/Lunch"
        - $ref: "#/components/parameters/Rest"
        - $ref: "#/components/parameters/Dinner"
        - $ref: "#/components/parameters/MustDo"
        - $ref: "#/components/parameters/Skip"
        - $ref: "#/components/parameters/Times"
        - $ref: "#/components/parameters/Booked"
        - $ref: "#/components/parameters/Crowd"
        - $ref: "#/components/parameters/Closed"
        - $ref: "#/components/parameters/Done"
        - $ref: "#/components/parameters/Now"
        - $ref: "#/components/parameters/StartAt"
        - $ref: "#/components/parameters/Reopened"
        - $ref: "#/components/parameters/Posted"
        - $ref: "#/components/parameters/SignFactor"
        - $ref: "#/components/parameters/Margin"
        - $ref: "#/components/parameters/SingleRider"
      requestBody: {$ref: "#/components/requestBodies/Problem"}
      responses:
        "200":
          description: The first stop of the plan is the answer. Each of the others has a stop and a loss of fitness.
          content:
            application/json:
              schema:
                type: object
                properties:
                  reason: {type: string}
                  others: {type: array, items: {type: object}}
                  plan: {$ref: "#/components/schemas/Plan"}
        default: {$ref: "#/components/responses/Error"}
  /api/advice:
    post:
      tags: [Plans]
      operationId: advice
      summary: What missed headliners cost, which passes pay, and what an earlier start gains
      description: With from, the body may leave the park out. The default budget is 150 ms for each answer.
      parameters: *advised
      requestBody: {$ref: "#/components/requestBodies/Problem"}
      responses:
        "200":
          description: Each answer has a topic, a subject, a text, and its differences from the plan.
          content:
            application/json:
              schema:
                type: object
                properties:
                  answers: {type: array, items: {type: object}}
                  plan: {$ref: "#/components/schemas/Plan"}
        default: {$ref: "#/components/responses/Error"}
  /api/plans/{id}/signs:
    get:
      tags: [Plans]
      operationId: signs
      summary: Today's signs of a saved plan's park, from its live feed
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: The feed's name, observed as a problem takes it, and warnings.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Error"}
  /api/feeds:
    get:
      tags: [Parks]
      operationId: findParks
      summary: Find parks by name in the live feeds' lists
      parameters:
        - {name: name, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: Each item has feed, id, name and group.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Error"}
  /api/feeds/{feed}/{id}:
    get:
      tags: [Parks]
      operationId: fetchPark
      summary: Import a park from its live feed, and save nothing
      parameters:
        - {name: feed, in: path, required: true, schema: {type: string, enum: [themeparks, queue-times]}}
        - {name: id, in: path, required: true, description: As /api/feeds gives it., schema: {type: string}}
      responses:
        "200":
          description: The problem, and warnings.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Error"}
  /api/engines:
    get:
      tags: [Plans]
      operationId: listEngines
      summary: List the engines and their parameters
      responses:
        "200":
          description: The default comes first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Engine"}}
  /api/parks:
    get:
      tags: [Parks]
      operationId: listParks
      summary: List the bundled and the saved parks
      responses:
        "200":
          description: The bundled ones come first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/ParkSummary"}}
  /api/parks/{id}:
    parameters:
      - $ref: "#/components/parameters/ParkId"
    get:
      tags: [Parks]
      operationId: getPark
      summary: Read a park, as a problem file
      responses:
        "200": {$ref: "#/components/responses/Problem"}
        default: {$ref: "#/components/responses/Error"}
    put:
      tags: [Parks]
      operationId: savePark
      summary: Save or replace a park
      requestBody: {$ref: "#/components/requestBodies/OwnPark"}
      responses:
        "200": {$ref: "#/components/responses/SavedPark"}
        "201": {$ref: "#/components/responses/SavedPark"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      tags: [Parks]
      operationId: deletePark
      summary: Delete a saved park. Its plans stay
      responses:
        "204": {description: It is gone.}
        default: {$ref: "#/components/responses/Error"}
  /api/parks/{id}/presets:
    get:
      tags: [Parks]
      operationId: listPresets
      summary: List the party presets, as they apply to this park
      parameters:
        - $ref: "#/components/parameters/ParkId"
      responses:
        "200":
          description: Each item has name, title, description, party and objective.
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {type: object}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/imports:
    get:
      tags: [Parks]
      operationId: listImportFormats
      summary: List the formats that can be imported, with their options
      responses:
        "200":
          description: Each item has name, description and options.
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {type: object}}}}
  /api/imports/{format}:
    post:
      tags: [Parks]
      operationId: importPark
      summary: Read files into a problem, and save nothing
      description: Every option of the command `import` is a query parameter too, as in time-zone=Asia/Tokyo. forecast needs into and date, and observed needs into.
      parameters:
        - name: format
          in: path
          required: true
          schema: {type: string, enum: [csv, themeparks, queue-times, history, oplib, optw, tdop, tdoptw, problem, forecast, observed]}
        - {name: into, in: query, description: The id of a park to update., schema: {type: string}}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: array, items: {type: string, format: binary}}
      responses:
        "200":
          description: The problem, and what was assumed or left out.
          content:
            application/json:
              schema:
                type: object
                properties:
                  problem: {$ref: "#/components/schemas/Problem"}
                  warnings: {type: array, items: {type: string}}
                  readings:
                    description: How each table or feed was understood.
                    type: array
                    items:
                      type: object
                      properties:
                        source: {type: string}
                        kind: {type: string}
                        columns:
                          type: array
                          items:
                            type: object
                            properties: {title: {type: string}, role: {type: string}, unit: {type: string}}
                        samples: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Error"}
  /api/comparisons:
    post:
      tags: [Studies]
      operationId: compare
      summary: Start a comparison of engines
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Comparison"}
            examples:
              annealing:
                value:
                  title: Does annealing help?
                  problems: [disneysea-28]
                  engines: [pga, {name: cold, engine: apga, parameters: {temperature: 1}}]
                  runs: 5
                  time: 200ms
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "429": {$ref: "#/components/responses/Busy"}
        default: {$ref: "#/components/responses/Error"}
    get: {<<: *list, operationId: listComparisons}
    delete: {<<: *deleteOld, operationId: deleteOldComparisons}
  /api/crowds:
    post:
      tags: [Studies]
      operationId: forecastCrowd
      summary: Start a forecast of load and staffing, or a calibration
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CrowdForecast"}
            examples:
              busierDay:
                value:
                  problem: harbour-lights
                  guests:
                    formatVersion: 1
                    groups:
                      - {name: families, parties: 1500, arrivals: {from: "09:00", to: "11:00"}, party: {size: 4}}
                  whatIf: {attendance: 1.2}
              calibration:
                value:
                  problem: harbour-lights
                  calibrate: {gateCount: 7000, hold: [repeats]}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "429": {$ref: "#/components/responses/Busy"}
        default: {$ref: "#/components/responses/Error"}
    get: {<<: *list, operationId: listCrowds}
    delete: {<<: *deleteOld, operationId: deleteOldCrowds}
  /api/shifts:
    post:
      tags: [Studies]
      operationId: cutShifts
      summary: Cut the staff of a load.csv into shifts
      parameters:
        - $ref: "#/components/parameters/ShiftShortest"
        - $ref: "#/components/parameters/ShiftLongest"
        - $ref: "#/components/parameters/ShiftMeal"
        - $ref: "#/components/parameters/ShiftMealAfter"
        - $ref: "#/components/parameters/ShiftSetup"
        - $ref: "#/components/parameters/ShiftShutdown"
        - $ref: "#/components/parameters/ShiftProblem"
        - $ref: "#/components/parameters/ShiftDate"
        - $ref: "#/components/parameters/ShiftStep"
        - $ref: "#/components/parameters/ShiftFormat"
      requestBody:
        required: true
        content: {text/csv: {schema: {type: string}}}
      responses: &shifts
        "200":
          description: The shifts, in the format that was asked for.
          content: {"*/*": {schema: {type: string, format: binary}}}
        default: {$ref: "#/components/responses/Error"}
  /api/shifts/{id}:
    get:
      tags: [Studies]
      operationId: cutShiftsOfCrowd
      summary: Cut the staff of a stored crowd forecast into shifts
      parameters:
        - $ref: "#/components/parameters/Id"
        - {name: what-if, in: query, description: Take the what-if's load., schema: {type: boolean, default: false}}
        - $ref: "#/components/parameters/ShiftShortest"
        - $ref: "#/components/parameters/ShiftLongest"
        - $ref: "#/components/parameters/ShiftMeal"
        - $ref: "#/components/parameters/ShiftMealAfter"
        - $ref: "#/components/parameters/ShiftSetup"
        - $ref: "#/components/parameters/ShiftShutdown"
        - $ref: "#/components/parameters/ShiftProblem"
        - $ref: "#/components/parameters/ShiftDate"
        - $ref: "#/components/parameters/ShiftStep"
        - $ref: "#/components/parameters/ShiftFormat"
      responses: *shifts
  /api/{kind}/{id}:
    parameters:
      - $ref: "#/components/parameters/Kind"
      - $ref: "#/components/parameters/Id"
    get:
      tags: [Results]
      operationId: getResult
      summary: Read a result
      responses:
        "200":
          description: The plan, or the data behind a report's charts.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      tags: [Results]
      operationId: deleteResult
      summary: Delete a result, and stop its job if that has not ended
      responses:
        "204": {description: It is gone.}
        default: {$ref: "#/components/responses/Error"}
  /api/{kind}/{id}/files/{name}:
    get:
      tags: [Results]
      operationId: getFile
      summary: Download one of the files that a job lists
      parameters:
        - $ref: "#/components/parameters/Kind"
        - $ref: "#/components/parameters/Id"
        - {name: name, in: path, required: true, schema: {type: string}, example: plan.csv}
        - {name: date, in: query, description: The day for plan.ics., schema: {type: string, format: date}}
      responses:
        "200":
          description: The file.
          content: {"*/*": {schema: {type: string, format: binary}}}
        default: {$ref: "#/components/responses/Error"}
  /api/jobs/{id}:
    get:
      tags: [Jobs]
      operationId: getJob
      summary: Read a job's status
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: The status.
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/jobs/{id}/events:
    get:
      tags: [Jobs]
      operationId: followJob
      summary: Follow a job as server-sent events
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: An event `job` carries the status, and `preview` the result so far. The stream ends with the job.
          content: {text/event-stream: {schema: {type: string}}}
        default: {$ref: "#/components/responses/Error"}
  /api/jobs/{id}/cancel:
    post:
      tags: [Jobs]
      operationId: cancelJob
      summary: Stop a job. A plan or a comparison keeps what it has
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Error"}
  /api/session:
    post:
      tags: [Jobs]
      operationId: startSession
      summary: Trade the API token for a browser cookie, which event streams can carry
      responses:
        "204": {description: The cookie is set.}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed where the server has PARKPLAN_TOKEN.}
  parameters:
    Id: {name: id, in: path, required: true, description: A job's id., schema: {type: string}}
    Kind: {name: kind, in: path, required: true, schema: {type: string, enum: [plans, comparisons, crowds]}}
    ShiftShortest: {name: shortest, in: query, description: "The shortest shift, such as 210m. Default: 4h.", schema: {type: string}}
    ShiftLongest: {name: longest, in: query, description: "The longest shift. Default: 8h.", schema: {type: string}}
    ShiftMeal: {name: meal, in: query, description: "An unpaid meal break in each long shift, such as 30m.", schema: {type: string}}
    ShiftMealAfter: {name: meal-after, in: query, description: "Longer shifts have the meal. Default: 6h.", schema: {type: string}}
    ShiftSetup: {name: setup, in: query, description: "The time that a crew needs to open an attraction.", schema: {type: string}}
    ShiftShutdown: {name: shutdown, in: query, description: "The time that it needs to close one.", schema: {type: string}}
    ShiftProblem: {name: problem, in: query, description: "A park's id, for its time zone, names and skills. Default: the forecast's park.", schema: {type: string}}
    ShiftDate: {name: date, in: query, description: "The day of an export, such as 2027-05-01.", schema: {type: string}}
    ShiftStep: {name: step, in: query, description: "Minutes to a row of the demand: 15, 30 or 60.", schema: {type: string}}
    ShiftFormat: {name: format, in: query, description: "json, csv or html; with a park and a date also roster, demand or timefold. Default: json.", schema: {type: string}}
    ParkId: {name: id, in: path, required: true, schema: {type: string}, example: example-park}
    From: {name: from, in: query, description: "A saved plan's id, to go on from its party, crowd level, closures and signs.", schema: {type: string}}
    Preset: {name: preset, in: query, description: "first-visit, thrill-seeker or small-children.", schema: {type: string}}
    Arrive: {name: arrive, in: query, description: "Default: when the park opens.", schema: {type: string}}
    Leave: {name: leave, in: query, description: "Be at the exit by then.", schema: {type: string}}
    Date: {name: date, in: query, description: "The day, for calendars.", schema: {type: string}}
    Size: {name: size, in: query, description: "How many guests. Default: 1.", schema: {type: string}}
    Height: {name: height, in: query, description: "Of the shortest guest.", schema: {type: string}}
    Pace: {name: pace, in: query, description: "0.8 walks a fifth slower.", schema: {type: string}}
    PassBudget: {name: pass-budget, in: query, description: "For all paid passes.", schema: {type: string}}
    Lunch: {name: lunch, in: query, description: "When it starts, how long and where, or none. Empty: 11:30-13:30. Such as 12:30, or 11:30-13:30/60@cafe. Default length: 45 minutes.", schema: {type: string}}
    Rest: {name: rest, in: query, description: "Like lunch. Empty: 14:30-16:00, for 30 minutes.", schema: {type: string}}
    Dinner: {name: dinner, in: query, description: "Like lunch. Empty: 17:30-19:30.", schema: {type: string}}
    MustDo: {name: must-do, in: query, description: "Attractions to be visited: ids, names or telling words, with commas between.", schema: {type: array, items: {type: string}}}
    Skip: {name: skip, in: query, description: "Attractions to leave out.", schema: {type: array, items: {type: string}}}
    Times: {name: times, in: query, description: "Allow up to N visits.", schema: {type: array, items: {type: string}}}
    Booked: {name: booked, in: query, description: "A fast-lane booking that the party holds, such as coaster@15:00-16:00.", schema: {type: array, items: {type: string}}}
    Crowd: {name: crowd, in: query, description: "Scales the queues: a factor such as 1.3, or quiet, normal, busy or packed.", schema: {type: string}}
    Closed: {name: closed, in: query, description: "Attractions that have shut.", schema: {type: array, items: {type: string}}}
    Done: {name: done, in: query, description: "How many of the saved plan's stops are made, or the stops themselves.", schema: {type: string}}
    Now: {name: now, in: query, description: "Plan the rest from this time.", schema: {type: string}}
    StartAt: {name: start-at, in: query, description: "Where the party stands. Default: where its last stop ended.", schema: {type: string}}
    Reopened: {name: reopened, in: query, description: "Attractions that the saved plan had as closed, and that run again.", schema: {type: array, items: {type: string}}}
    Posted: {name: posted, in: query, description: "What signs show when the party sets off, such as coaster=45,train=closed.", schema: {type: array, items: {type: string}}}
    SignFactor: {name: sign-factor, in: query, description: "The real wait for each posted minute. Default: 1.", schema: {type: string}}
    Margin: {name: margin, in: query, description: "The share of days on which a printed plan should hold, or none. Empty: 95%.", schema: {type: string}}
    SingleRider: {name: single-rider, in: query, description: "yes or no. Empty: yes.", schema: {type: string}}
  examples:
    NamedPark:
      summary: A bundled park
      value: {formatVersion: 1, park: tokyo-disneysea, party: {leave: "18:00", size: 2}}
    OwnPark:
      summary: A park of your own
      value:
        formatVersion: 1
        park:
          name: Example Park
          opens: "09:00"
          closes: "18:00"
          entrance: gate
          places: [{id: gate, "x": 0, "y": 0}]
          walking: {speeds: [{from: "09:00", metresPerMinute: 70}]}
          attractions:
            - id: coaster
              "x": 300
              "y": 120
              minutes: 3
              satisfaction: 0.9
              wait: [{at: "09:00", minutes: 20}, {at: "12:00", minutes: 90}]
            - {id: parade, "x": 50, "y": 200, minutes: 25, satisfaction: 0.8, wait: 15, showTimes: ["11:30"]}
  requestBodies:
    Problem:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Problem"}
          examples:
            namedPark: {$ref: "#/components/examples/NamedPark"}
            ownPark: {$ref: "#/components/examples/OwnPark"}
    OwnPark:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Problem"}
          examples:
            ownPark: {$ref: "#/components/examples/OwnPark"}
  responses:
    Plan:
      description: The plan, feasible or not.
      headers:
        Location: {description: A saved plan's lasting address., schema: {type: string}}
      content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}
    Problem:
      description: A problem file.
      content: {application/json: {schema: {$ref: "#/components/schemas/Problem"}}}
    SavedPark:
      description: It is stored; 201 says that it is new.
      content: {application/json: {schema: {$ref: "#/components/schemas/ParkSummary"}}}
    Accepted:
      description: The job's status.
      headers:
        Location: {description: The job's address., schema: {type: string}}
      content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
    Busy:
      description: The line is full.
      headers:
        Retry-After: {description: Seconds to wait., schema: {type: integer}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Error"}}}
    Error:
      description: Why the request was not served.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Error"}}}
  schemas:
    Problem:
      type: object
      required: [formatVersion, park]
      properties:
        formatVersion: {type: integer, enum: [1]}
        park:
          description: The id of a bundled or saved park, or a whole park.
          oneOf: [{type: string}, {type: object}]
        party: {$ref: "#/components/schemas/Party"}
        observed: {type: array, items: {type: object}, example: [{at: "09:00", waits: {coaster: 45}}]}
        objective: {type: object}
    Party:
      type: object
      properties:
        arrive: {type: string, example: "09:00"}
        leave: {type: string, example: "18:00"}
        size: {type: integer, default: 1}
        pace: {type: number, default: 1}
        shortestCm: {type: number}
        wishes: {type: object, additionalProperties: {type: object}}
        breaks: {type: array, items: {type: object}}
        booked: {type: array, items: {type: object}}
        passBudget: {type: number, default: 0}
        singleRider: {type: boolean, default: false}
        signFactor: {type: number, default: 1}
        margin: {type: number, default: 0}
        startAt: {type: string}
        done: {type: array, items: {type: string}}
    Plan:
      type: object
      properties:
        formatVersion: {type: integer}
        feasible: {type: boolean}
        fitness: {type: number, description: Higher is better.}
        softTotal: {type: number, description: "Fitness with the soft terms of added constraints. Left out if it is the same."}
        provenOptimal: {type: boolean}
        park: {type: string}
        party: {$ref: "#/components/schemas/Party"}
        route: {type: array, items: {type: string}, example: ["coaster:paid", lunch]}
        stops:
          type: array
          items:
            type: object
            properties:
              id: {type: string}
              name: {type: string}
              via: {type: string}
              walkMinutes: {type: number}
              arrive: {type: string, example: "09:06:44"}
              freeMinutes: {type: number}
              queueMinutes: {type: number}
              start: {type: string}
              depart: {type: string}
              likely: {type: object, description: From and to when it starts on eight days in ten.}
              satisfaction: {type: number}
        totals: {type: object}
        skipped: {type: array, items: {type: object}}
        score: {type: array, items: {type: object}}
        violations: {type: array, items: {type: string}}
        warnings: {type: array, items: {type: string}}
        run: {type: object}
    ParkSummary:
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        bundled: {type: boolean}
        attractions: {type: integer}
    Engine:
      type: object
      properties:
        name: {type: string}
        description: {type: string}
        parameters: {type: array, items: {type: object}}
    Comparison:
      type: object
      required: [problems]
      properties:
        title: {type: string}
        problems:
          type: array
          items: {oneOf: [{type: string}, {$ref: "#/components/schemas/Problem"}]}
        engines:
          type: array
          default: [timefold, pga, apga]
          items:
            oneOf:
              - {type: string}
              - type: object
                required: [engine]
                properties:
                  name: {type: string}
                  engine: {type: string}
                  parameters: {type: object}
        runs: {type: integer, default: 15}
        firstSeed: {type: integer, format: int64, default: 0}
        time: {type: string}
        effort: {type: integer, format: int64}
    CrowdForecast:
      type: object
      required: [problem]
      properties:
        problem: {oneOf: [{type: string}, {$ref: "#/components/schemas/Problem"}]}
        guests: {type: object, description: A guests file. The default is the bundled example.}
        seed: {type: integer, format: int64, default: 0}
        cohorts: {type: integer}
        rounds: {type: integer}
        calibrate:
          type: object
          description: Fits the crowd to the park's waits first. The files problem.json and guests.json are then the fitted ones.
          properties:
            gateCount: {type: integer, format: int64}
            hold: {type: array, items: {type: string, enum: [attendance, satisfactions, repeats, away]}}
            until: {type: string, description: Fit only to the waits before this time.}
        whatIf:
          type: object
          properties:
            closed: {type: array, items: {type: string}}
            guestsPerHour: {type: object, additionalProperties: {type: number}}
            attendance: {type: number, default: 1}
    Job:
      type: object
      properties:
        id: {type: string}
        kind: {type: string, enum: [plans, comparisons, crowds]}
        title: {type: string}
        state: {type: string, enum: [queued, running, done, cancelled, failed]}
        progress: {type: number, minimum: 0, maximum: 1}
        created: {type: string, format: date-time}
        finished: {type: string, format: date-time, nullable: true}
        error: {type: string, nullable: true}
        result: {type: string, nullable: true, description: The result's address.}
        files: {type: array, items: {type: string}}
    Error:
      type: object
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors:
          type: array
          items:
            type: object
            properties:
              place: {type: string, example: party.pace}
              message: {type: string}
