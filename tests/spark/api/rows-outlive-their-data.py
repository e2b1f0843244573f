for spec in ["d", "02d", "5d", "05d", "#05d", "+05d", " 5d", "<05d", "*>5d", "^6d", "08,d"]:
    print([format(number, spec) for number in [0, 7, -7, 123456, 2**70, True]])

first, second = (1, "Ana", (10, 20)), [2, "Ben", (30, 40)]
data = [first, second, (3, None, (50, 60))]
riders = spark.createDataFrame(data, "id int, name string, trip struct<start: int, stop: int>")
first += ("late",)
second[1] = "changed"
data.pop()
riders.withColumn("trip", riders.trip.withField("stop", riders.id)).orderBy(riders.id.desc()).show()
riders.show()
print(data)
