"""QuantLib's side of the benchmark. It reads one job as JSON on standard input, and prints its result."""
import json
import math
import sys
import time

import QuantLib as ql

job = json.load(sys.stdin)
today = ql.Date(9, 3, 2004)
ql.Settings.instance().evaluationDate = today
year = ql.Actual365Fixed()


def curve(rate):
    return ql.YieldTermStructureHandle(ql.FlatForward(today, rate, year))


def process(market):
    p = job["params"]
    spot = ql.QuoteHandle(ql.SimpleQuote(market["spot"]))
    rates = curve(market["rate"]), curve(market["dividend"])
    return ql.HestonProcess(*rates, spot, p["v0"], p["kappa"], p["theta"], p["xi"], p["rho"])


def call(strike, days, engine):
    payoff = ql.PlainVanillaPayoff(ql.Option.Call, strike)
    option = ql.VanillaOption(payoff, ql.EuropeanExercise(today + days))
    option.setPricingEngine(engine)
    return option


def surface(make=ql.ExponentialFittingHestonEngine):
    engine = make(ql.HestonModel(process(job["market"])))
    options = [call(strike, row["days"], engine) for row in job["rows"] for strike in row["strikes"]]
    return lambda: {"prices": [option.NPV() for option in options]}


def reference():
    return surface(lambda model: ql.AnalyticHestonEngine(model, 1e-13, 1000000))


def monte_carlo():
    # A sample is an antithetic pair.
    settings = dict(timeSteps=32, antitheticVariate=True, requiredSamples=50000, seed=1)
    option = call(100, 365, ql.MCEuropeanHestonEngine(process(job["market"]), "pr", **settings))
    return lambda: {"price": option.NPV(), "error": option.errorEstimate()}


def pde():
    option = call(100, 365, ql.FdHestonVanillaEngine(ql.HestonModel(process(job["market"])), 50, 150, 50))
    return lambda: {"price": option.NPV()}


def calibration(make=lambda model: ql.AnalyticHestonEngine(model, 64)):
    model = ql.HestonModel(process({"spot": job["spot"], "rate": 0, "dividend": 0}))
    engine = make(model)
    helpers = []
    for row in job["slices"]:
        period = ql.Period(round(365 * row["expiry"]), ql.Days)
        for strike, vol in zip(row["strikes"], row["impliedVols"]):
            quote = ql.QuoteHandle(ql.SimpleQuote(vol))
            errors = ql.BlackCalibrationHelper.ImpliedVolError
            helper = ql.HestonModelHelper(period, ql.NullCalendar(), job["spot"], strike, quote, curve(0), curve(0), errors)
            helper.setPricingEngine(engine)
            helpers.append(helper)

    def run():
        model.calibrate(helpers, ql.LevenbergMarquardt(), ql.EndCriteria(400, 40, 1e-8, 1e-8, 1e-8))
        return {"rmse": math.sqrt(sum(each.calibrationError() ** 2 for each in helpers) / len(helpers))}

    return run


def chain():
    return calibration(ql.ExponentialFittingHestonEngine)


JOBS = {"surface": surface, "reference": reference, "monte-carlo": monte_carlo, "pde": pde, "calibration": calibration, "chain": chain}
times = []
for _ in range(job["rounds"]):
    # Building the objects is not timed.
    work = JOBS[job["name"]]()
    start = time.perf_counter()
    result = work()
    times.append(1000 * (time.perf_counter() - start))
print(json.dumps({**result, "milliseconds": sorted(times)[len(times) // 2], "version": ql.__version__}))
