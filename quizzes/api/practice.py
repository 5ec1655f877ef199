"""Adaptive practice, progress, and the assignments that adapt."""

from django.urls import path
from django.utils import timezone
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from problem_templates import bank
from quizzes.assignments.models import SETTINGS, Assignment
from quizzes.attempts import dealing, grading
from quizzes.attempts.adapting import outcome
from quizzes.attempts.selectors import own_attempt, own_problem
from quizzes.courses.models import Course
from quizzes.courses.selectors import course_taught_by
from quizzes.practice import maps, selectors, services
from quizzes.progress.selectors import recurring_slips

from .assignments import InCourseZone, out_of
from .base import View
from .jobs import JobState
from .work import StudentProblem


class Wish(serializers.Serializer):
    skill = serializers.CharField(required=False, max_length=200)
    slip = serializers.CharField(required=False, max_length=400, help_text="An id from your notebook.")
    review = serializers.BooleanField(required=False)


class ChosenProblem(StudentProblem):
    skill = serializers.CharField(source="problem.skill")
    reason = serializers.CharField(source="problem.reason", help_text="Why this problem was chosen.")


class TopicList(serializers.Serializer):
    topics = serializers.ListField(child=serializers.CharField(), max_length=100)
    in_effect = serializers.ListField(child=serializers.CharField(), read_only=True)


class SkillStanding(serializers.Serializer):
    skill = serializers.CharField(source="skill.id")
    title = serializers.CharField(source="skill.title")
    topic = serializers.CharField(source="skill.topic")
    status = serializers.CharField(help_text="new, learning, stuck or mastered")
    fraction = serializers.FloatField(help_text="Of the way to mastery.")
    review_due = serializers.DateTimeField(allow_null=True)


class NotedSlip(serializers.Serializer):
    id = serializers.CharField()
    title = serializers.CharField()
    advice = serializers.CharField()
    skill = serializers.CharField()
    times = serializers.IntegerField()


class StudentSkills(serializers.Serializer):
    student = serializers.IntegerField(source="student.pk")
    name = serializers.CharField(source="student.name")
    username = serializers.CharField(source="student.username")
    standings = SkillStanding(many=True)


class StuckStudents(serializers.Serializer):
    skill = serializers.CharField(source="skill.id")
    students = serializers.SerializerMethodField()

    def get_students(self, stuck: maps.Stuck) -> list[int]:
        return [student.pk for student in stuck.students]


class ClassSkills(serializers.Serializer):
    topic = serializers.CharField()
    topics = serializers.ListField(child=serializers.CharField())
    rows = StudentSkills(many=True)
    stuck = StuckStudents(many=True)


class SkillGoal(serializers.Serializer):
    skill = serializers.CharField()
    fraction = serializers.FloatField()


class AttemptOutcome(serializers.Serializer):
    share = serializers.FloatField(help_text="Of the assignment's points.")
    explanation = serializers.CharField()
    goals = SkillGoal(many=True)


class MasteryHomework(serializers.ModelSerializer):
    skills = serializers.ListField(child=serializers.CharField(), allow_empty=False, max_length=100)
    most_problems = serializers.IntegerField(required=False)
    out_of = out_of(required=False)

    class Meta:
        model = Assignment
        fields = ["id", *SETTINGS, "skills", "most_problems", "out_of"]


class AdaptiveQuiz(serializers.ModelSerializer):
    topics = serializers.ListField(
        child=serializers.CharField(), allow_empty=False, max_length=100, write_only=True
    )
    out_of = out_of(required=False)

    class Meta:
        model = Assignment
        fields = ["id", *SETTINGS, "topics", "fewest_problems", "most_problems", "margin", "out_of"]


class NextPractice(View):
    @extend_schema(summary="Get your next practice problem", request=Wish, responses={201: ChosenProblem})
    def post(self, request: Request) -> Response:
        problem = services.deal_next(student=self.user, **self.read(Wish))
        return Response(ChosenProblem(grading.current_work(problem)).data, 201)


class OwnTopics(View):
    @extend_schema(summary="The topics that you have picked", responses=TopicList)
    def get(self, request: Request) -> Response:
        in_effect = selectors.practice_topics(self.user, timezone.now())
        return Response({"topics": selectors.picked_topics(self.user), "in_effect": in_effect})

    @extend_schema(
        summary="Pick topics, or none to follow your courses", request=TopicList, responses=TopicList
    )
    def put(self, request: Request) -> Response:
        services.pick_topics(student=self.user, **self.read(TopicList))
        return self.get(request)


class OwnSkills(View):
    @extend_schema(summary="Your skill map", responses=SkillStanding(many=True))
    def get(self, request: Request) -> Response:
        standings = [each for topic in maps.skill_map(self.user, timezone.now()) for each in topic.standings]
        return Response(SkillStanding(standings, many=True).data)


class Notebook(View):
    @extend_schema(summary="Your recurring slips", responses=NotedSlip(many=True))
    def get(self, request: Request) -> Response:
        return Response(NotedSlip(recurring_slips(self.user), many=True).data)


class MoveOn(View):
    @extend_schema(
        summary="End a problem of mastery homework or an adaptive quiz, and get the next",
        description="After the last problem the work is handed in, and the status is 204.",
        request=None,
        responses={200: ChosenProblem, 204: None},
    )
    def post(self, request: Request, problem_id: int) -> Response:
        following = dealing.move_on(problem=own_problem(self.user, problem_id))
        return (
            Response(ChosenProblem(grading.current_work(following)).data)
            if following
            else Response(status=204)
        )


class Outcome(View):
    @extend_schema(
        summary="How your mastery homework or adaptive quiz is scored",
        description="The status is 204 while verdicts are withheld, and for other kinds of assignment.",
        responses={200: AttemptOutcome, 204: None},
    )
    def get(self, request: Request, attempt_id: int) -> Response:
        sitting = grading.up_to_date(own_attempt(self.user, attempt_id))
        if sitting.assignment.adapts and sitting.shows_verdicts:
            return Response(AttemptOutcome(outcome(sitting)).data)
        return Response(status=204)


class CourseTopics(View):
    @extend_schema(summary="The topics opened for practice", responses=TopicList)
    def get(self, request: Request, course_id: int) -> Response:
        return self._topics(course_taught_by(self.user, course_id))

    @extend_schema(
        summary="Open topics, or none to follow the work set", request=TopicList, responses=TopicList
    )
    def put(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        services.open_topics(course=course, by=self.user, **self.read(TopicList))
        return self._topics(course)

    def _topics(self, course: Course) -> Response:
        in_effect = selectors.course_topics([course.pk], timezone.now())
        return Response({"topics": selectors.opened_topics(course), "in_effect": in_effect})


class HeatMap(View):
    @extend_schema(
        summary="The class against a topic's skills, and who is stuck on what",
        parameters=[OpenApiParameter("topic")],
        responses=ClassSkills,
    )
    def get(self, request: Request, course_id: int) -> Response:
        course, topic = course_taught_by(self.user, course_id), request.query_params.get("topic", "")
        if topic and topic not in bank.topics():
            raise serializers.ValidationError({"topic": ["There is no such topic."]})
        return Response(ClassSkills(maps.heat_map(course, timezone.now(), topic)).data)


class Rebuild(View):
    @extend_schema(summary="Rebuild the class's progress", request=None, responses={202: JobState})
    def post(self, request: Request, course_id: int) -> Response:
        job = services.request_rebuild(course=course_taught_by(self.user, course_id), by=self.user)
        return Response(JobState(job).data, 202)


class SetMastery(InCourseZone):
    @extend_schema(summary="Set mastery homework", request=MasteryHomework, responses={201: MasteryHomework})
    def post(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        fields = self.read_in(course, MasteryHomework)
        created = services.set_mastery_homework(course=course, by=self.user, **fields)
        return Response(MasteryHomework(created).data, 201)


class SetAdaptive(InCourseZone):
    @extend_schema(summary="Set an adaptive quiz", request=AdaptiveQuiz, responses={201: AdaptiveQuiz})
    def post(self, request: Request, course_id: int) -> Response:
        course = course_taught_by(self.user, course_id)
        created = services.set_adaptive_quiz(
            course=course, by=self.user, **self.read_in(course, AdaptiveQuiz)
        )
        return Response(AdaptiveQuiz(created).data, 201)


urlpatterns = [
    path("practice/next/", NextPractice.as_view(), name="api-next-practice"),
    path("practice/topics/", OwnTopics.as_view(), name="api-own-topics"),
    path("practice/skills/", OwnSkills.as_view(), name="api-own-skills"),
    path("practice/slips/", Notebook.as_view(), name="api-notebook"),
    path("problems/<int:problem_id>/next/", MoveOn.as_view(), name="api-move-on"),
    path("attempts/<int:attempt_id>/outcome/", Outcome.as_view(), name="api-outcome"),
    path("courses/<int:course_id>/topics/", CourseTopics.as_view(), name="api-course-topics"),
    path("courses/<int:course_id>/skills/", HeatMap.as_view(), name="api-heat-map"),
    path("courses/<int:course_id>/skills/rebuild/", Rebuild.as_view(), name="api-rebuild-progress"),
    path("courses/<int:course_id>/mastery-homework/", SetMastery.as_view(), name="api-set-mastery"),
    path("courses/<int:course_id>/adaptive-quizzes/", SetAdaptive.as_view(), name="api-set-adaptive"),
]
