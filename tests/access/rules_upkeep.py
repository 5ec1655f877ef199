from .routes import SIGNED_IN, TEACHER, allow

# The cast's teacher is the administrator, and the outsider is a teacher who is not.
allow(SIGNED_IN, "export-own-data", "api-own-data")
allow(TEACHER, "status", "student-records", "student-record", "export-student")
allow(
    TEACHER, "api-status", "api-failed-jobs", "api-student-records", "api-export-student", "api-erase-student"
)
